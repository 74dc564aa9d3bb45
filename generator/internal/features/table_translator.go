package features

var translatorFeatures = []Feature{}

package features

var imageFeatures = []Feature{}

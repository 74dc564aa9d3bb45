package features

var webgl1ViewFeatures = []Feature{}

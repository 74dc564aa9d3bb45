package features

var webgl2ViewFeatures = []Feature{}

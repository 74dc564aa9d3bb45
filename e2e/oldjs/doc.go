// Package oldjs tests the bundles against the JavaScript of the browsers that have only WebGL1.
package oldjs

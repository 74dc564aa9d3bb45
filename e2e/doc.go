// Package e2e runs bundles in real browsers: the compatibility matrix and the Khronos conformance suite.
package e2e

// Package version names this release of webglshim.
package version

// Number is what --version prints, what manifests and reports record as toolVersion, and the
// version of the released npm packages.
const Number = "0.2.0"

package modules

import "github.com/webglshim/webglshim/internal/webgl"

// CoreNames lists the names that an absorbed extension's members have on a WebGL2 context.
func (Data) CoreNames(extension webgl.Extension) []string {
	names := []string{}
	for _, constant := range extension.Constants {
		if constant.Core != "" {
			names = append(names, constant.Core)
		}
	}
	for _, function := range extension.Functions {
		names = append(names, extension.Strip(function.Name))
	}
	return names
}

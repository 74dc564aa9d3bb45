package glslshrink

import "testing"

func TestShrink(t *testing.T) {
	for _, test := range []struct{ claim, source, want string }{
		{"comments and spaces go", "// one\nuniform /* two\n */ vec4 area ;", "uniform vec4 area;"},
		{"numbers lose idle zeros", "x = 0.5 + 1.0 + 0.0 + 10.05 + 1.0e10 + 0x10u;", "x=.5+1.+0.+10.05+1.0e10+0x10u;"},
		{"operators stay apart", "x = a - -b + ++c - --d;", "x=a- -b+ ++c- --d;"},
		{"a directive has its own line", "int a;\n  #ifdef  B // why\nint b;\n#endif", "int a;\n#ifdef B\nint b;\n#endif\n"},
		{
			"parameters and locals are shortened, and globals are not",
			"uniform float gain; float twice(float value) { float result = value * gain; return result; } int after;",
			"uniform float gain;float twice(float a){float b=a*gain;return b;}\n\nint after;",
		},
		{"a new name hides no other", "float f(float value) { return value * a + b.c; }", "float f(float c){return c*a+b.c;}\n\n"},
		{"a field keeps its name", "float f(Light size) { return size.size; }", "float f(Light a){return a.size;}\n\n"},
		{"a name that a macro uses stays", "#define TWICE value*2.\nfloat f(float value) { return TWICE; }", "#define TWICE value*2.\nfloat f(float value){return TWICE;}\n\n"},
		{"a macro's own parameter is no use of a name", "#define TWICE(value) \\\n value*2.\nfloat f(float value) { return TWICE(value); }", "#define TWICE(value) value*2.\nfloat f(float a){return TWICE(a);}\n\n"},
		{"a name that is also a global stays", "void f() { { float size = 1.; } size = 2.; }", "void f(){{float size=1.;}size=2.;}\n\n"},
		{"so does one that initializes its namesake", "void f() { float size = size; }", "void f(){float size=size;}\n\n"},
		{"a loop's index ends with the loop", "void f() { for (int at = 0; at < 2; at++) {} at = 1; }", "void f(){for(int at=0;at<2;at++){}at=1;}\n\n"},
		{"a loop's index is shortened", "void f() { for (int at = 0; at < 2; at++) { g(at); } }", "void f(){for(int a=0;a<2;a++){g(a);}}\n\n"},
		{"a precision statement declares nothing", "void f() { precision highp float; }", "void f(){precision highp float;}\n\n"},
		{"statements outside a function keep their names", "if (on) { float size = 1.; } else if (off) { float more; }", "if(on){float size=1.;}else if(off){float more;}"},
	} {
		if got := Shrink(test.source); got != test.want {
			t.Errorf("%s:\n got %q\nwant %q", test.claim, got, test.want)
		}
	}
}

Corners of the grammar, valid and invalid, a shader a line. Before the colon stand its versions, "vertex" if it is
no fragment shader, and "bare" if it gets no default precision. What follows @main is main's body; \n is a line break.
100 300: ;
100 300: void f(){};
100 300: @main ;;
100 300: struct S{float a;}; @main S a,b; S c = true ? a : b;
100 300: struct S{float a;}; uniform bool u; @main S a,b; (u ? a : b).a;
100 300: float f(float x){float x=1.;return x;}
100 300: float f(float x){{float x=1.;}return x;}
100 300: @main for(int i=0;i<2;i++){int i=1;}
100 300: @main for(int i=0;i<2;i++)int i=1;
100 300: struct A{struct B{float x;} b;};
100 300: struct S{float a;} f(){return S(1.);}
100 300: void f(struct S{float a;} s){}
100 300: @main void g();
100 300: @main float a=1.; {float a=a;}
100 300: @main int x=1,y=x;
100 300: float a=1.; float b=a;
100 300: uniform float u; float b=u;
100 300: uniform float u; const float b=u;
100 300: float f(){return 1.;} float b=f();
100 300: const float a=sin(1.); float k[int(a*4.)];
100 300: const vec2 a=vec2(2); float k[int(a.x)];
100 300: float a=(1.,2.);
100 300: float a=1.; float b=a++;
100 300: float a; float b=(a=1.);
100 300: uniform sampler2D s; vec4 b=vec4(gl_DepthRange.near);
100 300: @main float x=1.f;
100 300: @main float x=1f;
100 300: @main float x=1e5, y=.5e-3, z=5.E+2;
100 300: @main int x=09;
100 300: @main int x=0XFF, y=017;
100 300: @main int x=2147483648, y=4294967295;
100 300: @main int x=-2147483648;
100 300: @main float x=1e40, y=1e-60;
100 300: @main float x=1.; x.x;
100 300: @main vec2 v; v.length();
100 300: @main mat3 m=mat3(mat4(1));
100 300: @main mat2 m=mat2(vec4(1));
100 300: @main vec2 m=vec2(1,2,3);
100 300: @main vec2 m=vec2(vec3(1),3);
100 300: @main float m=float(vec3(1)); bool b=bool(mat2(1));
100 300: @main vec3 v; v[3];
100 300: @main vec3 v; v[-1];
100 300: @main int a=1/0;
100 300: @main float a=1./0., b=sqrt(-1.), c=pow(-1.,.5), d=log(0.);
300: @main int a=1%0, b=1<<32, c=1<<-1, d=-5%3; uint e=uint(-1.);
300: const int a=int(1e20); float k[2]; @main k[a&1];
100 300: #define A\n#define A\n
100 300: #define A 1\n#define A  1 \n
100 300: #define A(x) x\n#define A(y) y
100 300: #define A__B 1
100 300: #define __A 1
100 300: #define gl_A 1
100 300: #undef GL_A
100 300: #undef __A
100 300: #define A(...) 1
100 300: #define A a##b
100 300: #define A(a,b) a##b\nfloat A(x,y);
100 300: #define A #x
100 300: #define A $@
100 300: #if 0\n$ ' " @ `\n#endif
100 300: #if 0\né\n#endif
100 300: // é ' " \ x
100 300: #if 0\n#foo\n#if\n#else junk\n#endif\n#endif
100 300: #if 1\n#else junk\n#endif
100 300: #if 1\n#endif junk
100 300: #ifdef A junk\n#endif
100 300: #ifdef A // c\n#endif // c
100 300: #if 1\n#elif\n#endif
100 300: #if 1\n#elif B\n#endif
100 300: #if 0 && B\n#endif
100 300: #if 1 ? 1 : 0\n#endif
100 300: #if 1.0\n#endif
100 300: #if true\n#endif
100 300: #if 1u\n#endif
100 300: #if (1,1)\n#endif
100 300: #define F(x) x\n#if F(defined(X))\n#endif
100 300: #define F(x) x\nfloat F(\n#ifdef A\na\n#else\nb\n#endif\n);
100 300: #define F(x) x\nfloat F(\n#define Q b\nQ);
100 300: #define F(x) x\nfloat F\n#define Q b\n(Q);
100 300: #define F(x) x\nfloat F;
100 300: #define F() a\nfloat F( );
100 300: #define F(x) a x\nfloat F();
100 300: #pragma
100 300: #pragma foo(bar) "x"
100 300: #pragma glslify: noise = require('glsl-noise/simplex/2d')
100 300: #pragma debug
100 300: #pragma optimize (off)
100 300: #pragma optimize(maybe)
100 300: #pragma optimize on
100 300: #pragma unroll_loop_start
100 300: #pragma STDGL foo
100 300: #pragma vscode_glsllint_stage : frag
100 300: #define SHADER_NAME a-b/c.d:e "x"
100 300: #define SHADER_NAME 2d_thing 1.2.3 0x 08
100 300: #warning x
100 300: #include <x>
100 300: #line 0
100 300: #line 5 2
100 300: #line -1
100 300: #line 1+2
100 300: #line 5 "a"
100 300: #line 99999999999
100 300: #
100 300: # 5
100 300 bare: #extension GL_FOO : enable\nprecision highp float;
100 300 bare: #extension GL_FOO : warn\nprecision highp float;
100 300 bare: #extension all : warn\nprecision highp float;
100 300 bare: #extension all : disable\nprecision highp float;
100 300 bare: #extension GL_OES_standard_derivatives:enable\nprecision highp float; @main dFdx(1.);
100 300 bare: #extension GL_OES_standard_derivatives : warn\nprecision highp float; @main dFdx(1.);
100 300: #extension GL_OES_standard_derivatives : enable\n @main dFdx(1.);
100: float f(float x){return dFdx(x);}\n#extension GL_OES_standard_derivatives : enable\n
100: #extension GL_OES_standard_derivatives : enable\nfloat f(float x){return dFdx(x);}\n#extension GL_OES_standard_derivatives : disable\n @main f(1.);
100: #extension GL_EXT_shader_texture_lod : enable\nuniform sampler2D s; @main texture2DLod(s,vec2(0),0.);
100 vertex: #extension GL_EXT_shader_texture_lod : enable\nuniform sampler2D s; @main texture2DGradEXT(s,vec2(0),vec2(0),vec2(0));
100 vertex: #extension GL_EXT_shader_texture_lod : enable\nuniform sampler2D s; @main texture2DLodEXT(s,vec2(0),0.);
100 vertex: #extension GL_OES_standard_derivatives : enable\n#extension GL_EXT_draw_buffers : require\n#extension GL_EXT_frag_depth : require\n
100: float sin(float x){return x;}
100: float sin(int x){return sin(float(x));} @main sin(1);sin(1.);
100: float texture(float x){return x;} uniform sampler2D s; @main texture(1.);texture2D(s,vec2(0));
100: uniform sampler2D texture; struct uvec2{float centroid,smooth,layout,uint;}; uniform uvec2 mat2x2; @main texture2D(texture,vec2(mat2x2.uint));
100: uniform sampler2D s; @main float texture=1.,textureProj=2.,round=3.,inverse=4.;texture2DProj(s,vec3(texture,round,inverse));
100: float sample,filter,active,common,partition,resource,patch,coherent,restrict,readonly,noperspective,subroutine,buffer,shared,precise;
100: float case;
100: float atomic_uint, image2D, isampler2D, sampler2DArray, samplerBuffer, sampler2DMS, writeonly;
300: float packed;
300: float sample;
300: float buffer, shared, precise;
300: float texture2D, textureCube, texture2DLodEXT, shadow2D; @main texture2D+textureCube+texture2DLodEXT+shadow2D;
300: float sin; @main sin++;
300: struct sin{float x;}; @main sin a=sin(1.);round(a.x);
300: float sin(int x){return 1.;}
300: float texture2D(float x){return x;} @main texture2D(1.);
300: float fma(float a){return a;} float frexp(float a){return a;} int bitCount(int a){return a;} float textureGather(float a){return a;} uint packUnorm4x8(vec4 a){return 1u;} @main fma(1.);bitCount(1);
100: float fma(float a){return a;} float frexp(float a){return a;} float texture3D(float a){return a;} float shadow2DEXT(float a){return a;} float texture2DRect(float a){return a;} float texture2DLod(float a){return a;} @main fma(1.);
100: vec4 texture2DLod(sampler2D s,vec2 p,float l){return vec4(0);}
100 300: float main;
100 300: @main float main=1.;
100 300: void main();
100 300: @main main();
100 300: void f(void){} void g(float){} void h(float[2]); @main f(); g(1.);
100 300: void f(void x){}
100 300: void f(const in highp float x, inout lowp int y){}
100 300: void f(in const float x){}
100 300: void f(highp in float x){}
100 300: void f(const out float x){}
100 300: void f(const int n){float a[n];}
100 300: const float f(){return 1.;}
100 300: highp float f(); mediump float f(){return 1.;}
100 300: void f(highp float x); void f(mediump float x){}
100 300: void f(float x); void f(in float x){}
100 300: void f(float x); void f(const float x){}
100 300: void f(){return;} void g(){return f();}
100 300: float f(){if(true)return 1.;}
100 300: float f(){discard;}
100 300: highp const float x=1.;
100 300: highp uniform float x;
100 300: uniform highp struct S{float a;} s;
100 300: uniform struct {float a;} s, t; @main s.a+t.a;
100 300: const struct S{float a;} s=S(1.); @main s.a;
100 300: struct S{float a;}; struct T{S S;}; uniform T t; @main t.S.a;
100 300: struct S{float a;}; @main S S=S(1.); S.a;
100 300: struct S{float a;}; @main S a, S; a.a;
100 300: struct S{};
100 300: struct S{const float a;};
100 300: struct S{float a=1.;};
100 300: struct S{sampler2D a;}; uniform S s[2]; vec4 f(S x){return vec4(0);} @main f(s[1]);
300: struct S{sampler2D a;float b;}; uniform S s[2]; uniform int i; @main s[i].b;
300: struct S{sampler2D a;float b;}; uniform S s[2]; uniform int i; @main texture(s[i].a,vec2(0));
300: struct S{sampler2D a;float b;}; uniform S s[2]; @main for(int i=0;i<2;i++)texture(s[i].a,vec2(0));
300: struct S{sampler2D a;float b;}; uniform S s[2]; @main for(int i=0;i<2;i++)textureSize(s[i].a,0);
300: uniform sampler2D s[2]; @main for(int i=0;i<2;i++)texture(s[i],vec2(0));
100 300: uniform sampler2D s; void f(sampler2D a){} @main f((1.,s));
100 300: uniform sampler2D s; @main s;
100 300: uniform sampler2D s,t; @main s==t;
100 300: precision highp uint;
100 300: precision lowp sampler2D; precision highp samplerCube;
100 300: precision highp vec2;
100 300: @main precision mediump float; float x;
100 300 bare: @main vec4(1.);
100 300 bare: uniform int a; @main float(a);
100 300 bare: struct S{float a;};
100 300 bare: void f(float);
100 300: float[2] a;
100 300: float a[2][2];
300: float[2] a[2];
300: float[] a=float[](1.),b=float[](1.,2.);
300: float a[]=float[2](1.,2.), b[2]=float[](1.,2.);
300: float a[];
300: float[] f(){return float[](1.);}
300: @main float a[2]; a.length;
300: @main float a[2]; float b[a.length()]; const int n=b.length();
300: uniform float a[2]; const int n=a.length(); float g=float(a.length());
300: float[2] f(){return float[](1.,2.);} @main f().length();
300: @main float a[2],b[2]; (a=b).length();
300: @main float a[2],b[2]; (a=b)[0]; (a)[1]=1.;
300: @main float a[2u]; a[1u];
300: uniform B{float a[600];}; float f(float x[600]){return x[1];} @main 1.+f(a);
300: @main switch(1){int x; case 1: break;}
300: @main switch(1){case 1: {case 2: break;}}
300: @main switch(1){case 1u: break;}
300: @main switch(1){case 1: int x=1; case 2: x++;}
300: @main switch(1){case 1: ;}
300: @main switch(1){case 1: {}}
300: @main switch(1){case 1: int;}
300: @main switch(1){default: default: break;}
300: @main switch(1){}
300: @main switch(1){case 1: struct S{float a;}; precision lowp float; default: S s;}
300: @main while(bool b=true){bool b;}
300: @main for(;bool b=false;){}
300: @main do int x; while(false);
300: @main for(struct S{int i;} s=S(0);s.i<2;s.i++){}
300: @main for(int a[2]=int[](0,1);a[0]<2;a=int[](a[1],a[1]+1)){}
300: @main for(const int i=0;i<1;){break;}
300: @main for(precision highp int;;){break;}
100: @main for(int i=0;i<2;i+=1){} for(float f=1.;f>0.;f-=.1){} for(int i=0;i!=2;++i){}
100: @main for(int i=0;(i<2);(i++)){}
100: @main for(int i=0;2>i;i++){}
100: @main for(int i=0;i<2;i=i+1){}
100: @main for(int i=0;i<2;i*=2){}
100: @main int i; for(i=0;i<2;i++){}
100: @main for(int i=0;i<2;i++)for(int j=0;j<i;j++){}
100: @main for(int i=0;i<2;i++)for(int j=i;j<2;j++){}
100: @main float a[4];for(int i=0;i<2;i++){a[int(mod(float(i),2.))];a[i>0?1:0];a[ivec2(i).x];}
100: uniform sampler2D s[4]; @main for(int i=0;i<2;i++){texture2D(s[int(mod(float(i),2.))+1],vec2(0));}for(float f=0.;f<2.;f++)texture2D(s[int(f)],vec2(0));
100: void f(out int i){} @main for(int i=0;i<2;i++)f(i);
100: void f(const int i){float a[2];a[i];}
100: uniform int n; @main vec2 v; v[n];
100 vertex: uniform int n; struct S{float a[2];}; uniform S s; @main s.a[n];
100 vertex: uniform int n; uniform mat4 m[2]; @main m[n][n];
100 vertex: uniform int n; uniform mat4 m[2]; @main m[0][n];
300 vertex: uniform int n; uniform mat4 m; uniform vec4 v; in vec4 a; @main m[n];v[n];a[n];gl_Position[n]=1.;
100: @main gl_FragData[0][1]=1.; vec4 c=gl_FragData[0];
100: void f(out vec4 a[1]){} @main f(gl_FragData);
100: @main gl_FragCoord.x=1.;
100: invariant gl_FragColor; @main gl_FragColor=vec4(1);
100: invariant gl_FragData; @main gl_FragData[0]=vec4(1);
100 vertex: varying float a,b; invariant a,b;
300 vertex: out float a,b; invariant a,b;
100 300 vertex: void f(){gl_Position=vec4(0);} invariant gl_Position;
300 vertex: invariant centroid out float a; smooth centroid out float b; invariant flat out int c;
300 vertex: centroid smooth out float b;
300 vertex: out flat int b;
300 vertex: flat in int b;
300 vertex: layout(location=0) out float b;
300: layout(location=0) in float b;
300 vertex: const int n=1; layout(location=n) in float b;
300 vertex: layout(location=1u) in float b;
300 vertex: layout(location=0) in float a; layout(location=0) in float b;
300 vertex: layout(location=99) in float a;
300 vertex: layout(location=0) layout(location=1) in float a;
300 vertex: in float a[2];
300 vertex: out int b;
300 vertex: out struct S{float a;} s;
300 vertex: struct S{mat2x3 a;uvec2 b;}; flat out S s;
300: out vec4 c[1]; @main c[0]=vec4(1); c.length();
300: out uvec4 c; @main c=uvec4(1u)*c;
300: out bool c;
300: invariant out vec4 c; @main c=vec4(1);
300: layout(location=0) uniform float u;
300: layout(binding=0) uniform sampler2D u;
300: layout(std140) uniform float u;
300: layout(row_major) uniform mat2 u;
300: layout(shared) uniform B{float a;};
300: layout(std140,row_major,column_major) uniform B{layout(row_major) float a;}; @main a;
300: layout(STD140) uniform B{float a;};
300: uniform B{float a;} B;
300: uniform B{float B;};
300: uniform B{float a;} b; @main float B=b.a;
300: uniform B{float a;} b; float a;
300: uniform B{struct S{float a;} s;};
300: uniform B{float a;} b[2]; @main b.length();
300: uniform B{float a[2];} b[2]; @main b[1].a.length(); b[0].a==b[1].a;
300: uniform B{bvec3 a[2]; mat2x4 m;} b; uniform int i; @main b.a[i][i]; b.m[i].yx[i];
300: struct A{float x;};struct B{A x;};struct C{B x;};struct D{C x;}; uniform U{D d;}; @main d.x;
300: struct A{float x;};struct B{A x;};struct C{B x;}; uniform U{C d;}; @main d.x;
300: in B{float a;};
300: @main mix(1,2,true);
300: @main mix(vec2(1),vec2(2),true);
300: @main abs(1u);
300: @main 1<<1u; 1u>>1; ivec2(1)<<uvec2(1);
300: @main 1<<ivec2(1);
300: @main int a; a%=ivec2(1);
300: @main true&false;
300: @main +true;
300: @main vec2 v; (v).x=1.; (v.xy).x++; v.xx.x=1.;
300: @main float a; (a++)++;
300: @main const int a=true?1:2; const int b=(1,2);
300: uniform int u; @main const int a=true?1:u;
100 300: uniform bool u; @main const bool a=false&&u;
100 300: const mat2 m=mat2(1)*mat2(2); const bool b=m==m; const float x=matrixCompMult(m,m)[0][0];
100 300: @main if(true) float x=1.; else float x=2.;
100 300: @main lowp float(1.);
100 300: @main float(1.); vec2(1).x;
100 300: @main float; vec2 ;
100 300: @main highp int;
100 300: float a\\nb;
100 300: #define A 1 \\n+ 2\nint a=A;
100 300: /* a \\n*/ // b \\n c
100 300: float _a, a_, _; @main _a+a_+_;
300: float f(int _){return 1.;} float f(uint _){return 2.;} struct _S{int _[2];}; flat in int _v; @main f(1);f(1u);_S a,b;a=b;switch(_v){case 1:int _=1,x_=2;}
100 300: float GL_a; float defined;

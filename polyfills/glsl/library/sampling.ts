// Texture lookups that the shader does for itself. `state` is described in ../sampler-state.ts:
//   state[0] = width, height, depth, last level      state[2] = mag, min and mip filter, anisotropy
//   state[1] = wrap s, t and r, depth encoding       state[3] = columns, rows, min and max level of detail
// A helper whose name ends in Volume is for 3D textures, one in Shadow compares, and the plain one is
// for 2D textures and arrays. All take `ref`, which only a comparison reads.

/** `levelZero` ends a call of texture() so that it reads level 0. */
export function samplingHelper(name: string, levelZero: string): string | undefined {
  const [, stem, variant = ""] = /^ws_(.*?)(Volume|Shadow)?$/.exec(name)!;
  const volume = variant == "Volume";
  const lookup = `vec4 ${name}(sampler2D map,mat4 state,vec3 p,vec3 offset,float ref,`;
  const texel = (position: string): string => {
    const value = `ws_texel(map,state,${position},level)`;
    return variant == "Shadow" ? `ws_passes(state,${value},ref)` : value;
  };
  /** Compares the four texels around `t`. `depth` reads the one at a point whose coordinates go from 0 to 1. */
  const compareFour = (depth: (point: string) => string): string =>
    `float linear=min(state[2].x,1.);t=t*state[0].xy-.5*linear;vec2 f=fract(t)*linear;
vec4 q=(floor(t).xyxy+vec4(.5,.5,1.5,1.5))/state[0].xyxy;
q=ws_passes(state,vec4(${["q.xy", "q.zy", "q.xw", "q.zw"].map(depth)}),ref);
q.xy=mix(q.xz,q.yw,f.x);return vec4(mix(q.x,q.y,f.y));`;

  switch (stem) {
    case "levelSize":
      return `vec3 ${name}(mat4 state,float level){vec3 size=max(floor((state[0].xyz+.5)/exp2(level)),1.);
return ${volume ? "size" : "vec3(size.xy,state[0].z)"};}`;
    case "unpackDepth":
      return `float ${name}(vec4 texel){return dot(floor(texel.gba*255.+.5),vec3(1,256,65536))/16777215.;}`;
    case "decode":
      return `vec4 ${name}(mat4 state,vec4 texel){
return state[1].w>0.?vec4(state[1].w>1.?ws_unpackDepth(texel):texel.r,0,0,1):texel;}`;
    case "passes":
      return `vec4 ${name}(mat4 state,vec4 depth,float ref){
vec3 test=mod(floor(state[1].z/vec3(1,2,4)),2.);vec4 side=sign(clamp(ref,0.,1.)-depth);
return test.y+max(-side,0.)*(test.x-test.y)+max(side,0.)*(test.z-test.y);}`;
    case "texel":
      return `vec4 ${name}(sampler2D map,mat4 state,vec3 p,float level){
vec2 grid=max(state[3].xy,1.),cell=state[0].xy;
if(level>0.)p.xy+=vec2(cell.x-floor((cell.x+.5)/exp2(level-1.))+level-1.,cell.y);
if(state[0].w>0.)cell+=vec2(state[0].w,max(floor(cell.y*.5),1.));
float row=floor((p.z+.5)/grid.x);
return ws_decode(state,texture(map,(vec2(p.z-row*grid.x,row)+(p.xy+.5)/cell)/grid${levelZero}));}`;
    case "wrap":
      return `vec3 ${name}(mat4 state,vec3 p,vec3 size){
vec3 mode=state[1].xyz,period=max(mode,1.)*size,q=p-period*floor((p+.5)/period);
return mix(min(max(p,(p+1.)*min(mode,0.)),size-1.),min(q,2.*size-1.-q),step(.5,mode));}`;
    case "inLevel":
      // Where the texels to blend are neighbours in the atlas, the host's filter does it in one lookup.
      return `${lookup}float level,float filtering){
float linear=min(filtering,1.);
vec3 size=ws_levelSize${volume ? variant : ""}(state,level),t=p*size+offset-.5*linear,f=fract(t)*linear;
vec3 low=ws_wrap(state,floor(t),size),high=ws_wrap(state,floor(t)+1.,size);
${volume ? "" : "low.z=high.z=clamp(floor(p.z+.5),0.,size.z-1.);f.z=0.;"}
if(filtering>1.&&distance(low.xy,high.xy)<1.5){low.xy=mix(low.xy,high.xy,f.xy);f.xy=vec2(0);}
vec4 sum=vec4(0);
for(float n=0.;n<${volume ? 8 : 4}.;n++){
vec3 corner=mod(floor(n/vec3(1,2,4)),2.),w=mix(1.-f,f,corner);float weight=w.x*w.y*w.z;
if(weight>0.)sum+=weight*${texel("mix(low,high,corner)")};}
return sum;}`;
    case "atLod":
      return `${lookup}float lod){
lod=clamp(lod,state[3].z,state[3].w);float filtering=lod>0.?state[2].y:state[2].x;
lod=clamp(state[2].z>0.?lod:ceil(lod-.5),0.,state[0].w);
vec4 sum=vec4(0);
for(float n=0.;n<2.;n++){float weight=abs(1.-n-fract(lod));
if(weight>0.)sum+=weight*ws_inLevel${variant}(map,state,p,offset,ref,floor(lod)+n,filtering);}
return sum;}`;
    case "lod":
      return `float ${name}(mat4 state,vec3 dx,vec3 dy){
return log2(max(max(length(dx*state[0].xyz),length(dy*state[0].xyz)),1e-4));}`;
    case "anisotropic":
      // Several lookups along the longer side of the pixel's footprint, at the level that suits the shorter.
      return `${lookup}float lod,vec3 dx,vec3 dy){
vec2 x=dx.xy*state[0].xy,y=dy.xy*state[0].xy;
float ratio=max(min(max(dot(x,x),dot(y,y))/max(abs(x.x*y.y-x.y*y.x),1e-6),state[2].w),1.),count=floor(ratio+.5);
vec3 side=dot(x,x)>dot(y,y)?dx:dy;vec4 sum=vec4(0);
for(float n=.5;n<16.;n++){if(n>count)break;
sum+=ws_atLod${variant}(map,state,p+side*(n/count-.5),offset,ref,lod-log2(ratio));}
return sum/count;}`;
    case "compare2D":
      return `vec4 ${name}(sampler2D map,mat4 state,vec2 t,float ref){
${compareFour((point) => `texture(map,${point}).r`)}}`;
    case "faceAxis":
      return `vec3 ${name}(vec3 p){vec3 size=abs(p);
return sign(p)*(size.z>=max(size.x,size.y)?vec3(0,0,1):size.y>=size.x?vec3(0,1,0):vec3(1,0,0));}`;
    case "cubeLod":
      return `float ${name}(mat4 state,vec3 p,vec3 dx,vec3 dy){
vec3 axis=ws_faceAxis(p);float away=dot(p,axis);p/=away;
return log2(max(max(length(dx-p*dot(dx,axis)),length(dy-p*dot(dy,axis)))*.5*state[0].x/away,1e-4));}`;
    case "compareCube":
      // A texel beyond the face's edge is found on the next face.
      return `vec4 ${name}(samplerCube map,mat4 state,vec3 p,float ref){
vec3 axis=ws_faceAxis(p);mat3 face=mat3(axis.yzx,axis.zxy,axis);vec2 t=(p*face).xy/dot(p,axis)*.5+.5;
${compareFour((point) => `ws_unpackDepth(texture(map,face*vec3(${point}-.5,.5)${levelZero}))`)}}`;
  }
}

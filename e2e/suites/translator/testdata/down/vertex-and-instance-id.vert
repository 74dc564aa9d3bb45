#version 100
precision highp float;
precision highp int;
attribute vec2 position;
varying vec2 uv;
varying vec2 ids;
attribute float ws_gl_InstanceID;
int ws_InstanceID;
attribute float ws_gl_VertexID;
int ws_VertexID;

void place() {
  uv = position * 0.5 + 0.5;
  gl_Position = vec4(position, 0.0, 1.0);
}

void main() {
  ws_InstanceID = int(ws_gl_InstanceID);
  ws_VertexID = int(ws_gl_VertexID);
  place();
  gl_Position.x = gl_Position.x * 0.5 + float(ws_InstanceID) - 0.5;
  ids = vec2(ws_VertexID, ws_InstanceID);
}

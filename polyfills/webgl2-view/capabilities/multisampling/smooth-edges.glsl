// Resolves a renderbuffer that has one sample. A slanted edge shows as a staircase of runs; a pixel near a
// step takes as much of its neighbour across the edge as a straight line through the run would cover.
// Flat areas cost five lookups. Level edges and corners, which have no steps, stay sharp.

// The size of a texel of the source.
uniform vec2 texelSize;

// How far along the edge a step is looked for.
#define REACH 6

vec4 near(vec2 offset) {
  return texture2D(source, uv + offset * texelSize);
}

float difference(vec4 first, vec4 second) {
  return dot(abs(first - second), vec4(.25));
}

// x is the distance to the end of the run. y is 1 if the other colour steps into this pixel's row there.
vec2 endOfRun(vec4 own, vec4 other, vec2 across, vec2 along) {
  for (int i = 1; i <= REACH; i++) {
    vec2 place = along * float(i);
    vec4 inRow = near(place);
    vec4 beside = near(place + across);
    if (difference(inRow, other) < difference(inRow, own)) {
      // At a corner, the next row ends too. A line of one pixel has the other colour there all along.
      vec4 behind = near(place - across);
      bool isCorner = difference(behind, near(-across)) > difference(own, other) * .5;
      return vec2(float(i) - .5, isCorner ? 0. : 1.);
    }
    if (difference(beside, own) < difference(beside, other)) return vec2(float(i) - .5, 0);
  }
  return vec2(REACH, 0);
}

// The side on which the edge runs longest. Next to a step, two sides have the other colour.
vec2 sideOfEdge(vec4 own) {
  vec2 side = vec2(0, 1);
  vec2 best = side;
  float most = 0.;
  for (int i = 0; i < 4; i++) {
    float middle = difference(near(side), own);
    float contrast = middle * (middle + difference(near(side + side.yx), own) + difference(near(side - side.yx), own));
    if (contrast > most) best = side;
    most = max(most, contrast);
    side = vec2(side.y, -side.x);
  }
  return best;
}

void main() {
  vec4 own = sourceTexel();
  float contrast = max(
    max(difference(near(vec2(1, 0)), own), difference(near(vec2(-1, 0)), own)),
    max(difference(near(vec2(0, 1)), own), difference(near(vec2(0, -1)), own)));
  if (contrast > .03 + .03 * length(own)) {
    vec2 across = sideOfEdge(own);
    vec4 other = near(across);
    vec2 forward = endOfRun(own, other, across, across.yx);
    vec2 backward = endOfRun(own, other, across, -across.yx);
    // In the middle of a run, the end with a step counts.
    vec2 nearest = forward.x - .5 * forward.y < backward.x ? forward : backward;
    float run = forward.x + backward.x;
    if (nearest.y > 0.) own = mix(own, other, max(.5 - nearest.x / run, .125 / run));
  }
  writeTexel(own);
}

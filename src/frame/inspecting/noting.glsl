// Goes before each stage of an inspected shader. Of all the values that pass through `watched`, it keeps one.
uniform vec4 watchWanted; // the site; the turn, or −1 for the last; the component; the vertex, or −1 for all
uniform vec4 watchShift;  // from the cell to the pixel
uniform vec4 watchTyped;  // a direction, if w is 1
mat4 watchKept = mat4(0.0);
int watchTurns = 0, watchShape = 0;

void watchNote(int site, mat4 value, int shape) {
  if (site != int(watchWanted.x)) return;
  if (watchWanted.y < 0.0 || watchTurns == int(watchWanted.y)) watchKept = value;
  watchShape = shape;
  watchTurns++;
}

// The components are numbered column by column. Two more say how many turns there were, and the value's shape.
float watchAnswer() {
  int component = int(watchWanted.z);
  return component == 16 ? float(watchTurns) : component == 17 ? float(watchShape) : watchKept[component >> 2 & 3][component & 3];
}

// A number is grey. Alpha says whether the value was met at all.
vec4 watchPaint() {
  return vec4(watchShape == 11 ? watchKept[0].xxx : watchKept[0].xyz, min(watchTurns, 1));
}

uniform float share;
in vec2 place;
out vec4 colour;

void main() {
  colour = step(place.x, 0.5) * share * vec4(0.0, 0.0, 1.0, 1.0);
}

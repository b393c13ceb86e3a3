#version 330 core

// Shows a CPU framebuffer, each texel as a square of whole screen pixels, with a grid between them.
uniform sampler2D framebuffer; // alpha 0 is an unlit texel
uniform vec2 origin;           // where the corner of texel (0, 0) is in the window
uniform float cell;            // the side of a texel on the screen
uniform float line_width;
uniform vec3 ground;
uniform vec3 grid;             // between unlit texels; lit ones are parted by the ground colour
uniform float grid_strength;

out vec4 color;

void main() {
    vec2 at = gl_FragCoord.xy - origin;
    vec2 texel = floor(at * (1.0 / cell));
    vec4 lit = texelFetch(framebuffer, ivec2(texel), 0);
    vec2 within = at - texel * cell;
    float on_line = min(within.x, within.y) < line_width ? grid_strength : 0.0;
    color = vec4(lit.a > 0.0 ? mix(lit.rgb, ground, 0.7 * on_line) : mix(ground, grid, on_line), 1.0);
}

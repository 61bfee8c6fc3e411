// Draws with WebGL. A browser gives a page only a few contexts, so all views share this one and copy its picture.
class Painter {
  // Nothing where the browser has no WebGL.
  static create() {
    const gl = document.createElement('canvas').getContext('webgl', { antialias: true });
    return gl && new Painter(gl);
  }

  constructor(gl) {
    this.gl = gl;
    this.buffers = new WeakMap();
    this.program = gl.createProgram();
    this.compile(gl.VERTEX_SHADER, `
      attribute vec3 place, normal; attribute vec4 paint;
      uniform mat3 axes; uniform vec3 shift, scale; uniform float time, lift;
      varying vec3 colour, facing;
      void main() {
        facing = normal * axes;
        colour = paint.a > time ? vec3(0.86, 0.88, 0.91) : paint.rgb;
        gl_Position = vec4((place + shift) * axes * scale - vec3(0, 0, lift), 1);
      }`);
    this.compile(gl.FRAGMENT_SHADER, `
      precision mediump float; varying vec3 colour, facing;
      void main() {
        float light = length(facing) == 0.0 ? 1.0 : 0.42 + 0.62 * abs(dot(normalize(facing), vec3(-0.3, 0.45, 0.84)));
        gl_FragColor = vec4(colour * light, 1);
      }`);
    ['place', 'normal', 'paint'].forEach((name, slot) => gl.bindAttribLocation(this.program, slot, name));
    gl.linkProgram(this.program);
    gl.useProgram(this.program);
    gl.enable(gl.DEPTH_TEST);
  }

  compile(kind, source) {
    const shader = this.gl.createShader(kind);
    this.gl.shaderSource(shader, source);
    this.gl.compileShader(shader);
    this.gl.attachShader(this.program, shader);
  }

  // The axes are the screen's right, its up and the way to the eye. The scale takes each to the range from -1 to 1.
  begin(width, height, axes, scale, time) {
    const gl = this.gl;
    Object.assign(gl.canvas, { width, height });
    gl.viewport(0, 0, width, height);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    gl.uniformMatrix3fv(this.uniform('axes'), false, axes.flat());
    gl.uniform3fv(this.uniform('scale'), scale);
    gl.uniform1f(this.uniform('time'), time);
  }

  // The paint is red, green, blue and the time of arrival, as bytes for each corner.
  triangles(shift, { places, normals }, paint) {
    this.draw(this.gl.TRIANGLES, shift, 0, places, normals, paint);
  }

  // They are lifted towards the eye, so that their own faces do not hide them. With no paint they are dark.
  lines(shift, lift, ends, paint) {
    this.draw(this.gl.LINES, shift, lift, ends, null, paint);
  }

  draw(shape, shift, lift, places, normals, paint) {
    const gl = this.gl;
    gl.uniform3fv(this.uniform('shift'), shift);
    gl.uniform1f(this.uniform('lift'), lift);
    this.feed(0, places, 3, gl.FLOAT);
    this.feed(1, normals, 3, gl.FLOAT, [0, 0, 0, 0]);
    this.feed(2, paint, 4, gl.UNSIGNED_BYTE, [0.2, 0.23, 0.27, 0]);
    gl.drawArrays(shape, 0, places.length / 3);
  }

  feed(slot, values, size, type, otherwise) {
    const gl = this.gl;
    if (!values) {
      gl.disableVertexAttribArray(slot);
      gl.vertexAttrib4fv(slot, otherwise);
      return;
    }
    const known = this.buffers.has(values);
    if (!known) this.buffers.set(values, gl.createBuffer());
    gl.bindBuffer(gl.ARRAY_BUFFER, this.buffers.get(values));
    if (!known) gl.bufferData(gl.ARRAY_BUFFER, values, gl.STATIC_DRAW);
    gl.enableVertexAttribArray(slot);
    gl.vertexAttribPointer(slot, size, type, type === gl.UNSIGNED_BYTE, 0, 0);
  }

  uniform(name) {
    return this.gl.getUniformLocation(this.program, name);
  }
}

// One 3D view with its buttons, from what WebView wrote into an element. Users' words are only ever set as text.
class Viewer {
  static ISO = { azimuth: -55, elevation: 35 };
  static DEGREES_PER_PIXEL = 0.4;
  static FLIGHT_MS = 450;
  static PLAY_MS = 5000;

  constructor(root, painter) {
    this.root = root;
    this.painter = painter;
    this.model = JSON.parse(root.dataset.model);
    this.camera = { ...Viewer.ISO };
    this.pointers = new Map();
  }

  async start() {
    const next = await numbersIn(this.root.dataset.meshes);
    const { maps, lattice } = this.model;
    const meshes = Array.from({ length: this.model.meshCount }, () => readMesh(next, lattice));
    for (const map of maps) {
      for (const body of map.bodies) {
        body.mesh = meshes[body.mesh];
        body.keys = Uint16Array.from({ length: body.mesh.corners.length / 3 }, next);
      }
      map.lines = readPoints(next, lattice);
      map.lineKeys = Uint16Array.from({ length: map.lines.length / 6 }, next);
    }
    this.build();
    this.show(maps[0]);
    this.fit();
  }

  build() {
    const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties));
    const button = (parent, textContent, onclick) => add(parent, 'button', { type: 'button', textContent, onclick });
    const { maps, findings } = this.model;
    const bar = add(this.root, 'div', { className: 'maps' });
    this.buttons = maps.length > 1 ? maps.map(map => button(bar, map.name, () => this.choose(map))) : [];
    const middle = add(this.root, 'div', { className: 'middle' });
    this.canvas = add(middle, 'canvas', { tabIndex: 0, title: 'Drag to turn. Right-drag to pan. Scroll or pinch to zoom. Double-click to fit.' });
    if (findings.length > 0) {
      const list = add(middle, 'div', { className: 'places' });
      for (const finding of findings) button(list, finding.title, () => this.flyTo(finding)).style.borderLeftColor = finding.colour;
    }
    this.player = add(this.root, 'div', { className: 'player' });
    this.playButton = button(this.player, '', () => this.play());
    this.slider = add(this.player, 'input', { type: 'range', min: 0, max: 1, step: 0.005, oninput: () => this.animate(0, () => {}) });
    this.legend = add(this.root, 'div', { className: 'legend' });
    this.swatch = ([label, colour]) => add(this.legend, 'span', { textContent: label }).style.setProperty('--key', colour);
    this.listen();
    this.root.classList.add('ready');
    new ResizeObserver(() => this.draw()).observe(this.canvas);
  }

  listen() {
    const canvas = this.canvas;
    canvas.onpointerdown = event => {
      canvas.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, event);
    };
    canvas.onpointerup = canvas.onpointercancel = event => this.pointers.delete(event.pointerId);
    canvas.onpointermove = event => this.pointers.has(event.pointerId) && this.drag(event);
    canvas.oncontextmenu = event => event.preventDefault();
    canvas.ondblclick = () => this.fit();
    // Until the view has been clicked, the wheel scrolls the page past it.
    canvas.onwheel = event => {
      if (document.activeElement === canvas) {
        event.preventDefault();
        this.zoom(Math.exp(0.0015 * event.deltaY));
      }
    };
    canvas.onkeydown = event => {
      const act = {
        ArrowLeft: () => this.turn(25, 0), ArrowRight: () => this.turn(-25, 0), ArrowUp: () => this.turn(0, 25), ArrowDown: () => this.turn(0, -25),
        '+': () => this.zoom(0.8), '-': () => this.zoom(1.25), Home: () => this.fit(),
      }[event.key];
      if (act) {
        event.preventDefault();
        act();
      }
    };
  }

  drag(event) {
    const before = this.pointers.get(event.pointerId);
    const other = [...this.pointers.values()].find(each => each !== before);
    const [right, down] = [event.clientX - before.clientX, event.clientY - before.clientY];
    const gap = one => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
    this.pointers.set(event.pointerId, event);
    if (other) {
      this.pan(right / 2, down / 2);
      this.zoom(gap(before) / gap(event));
    } else if (event.buttons === 1 && !event.shiftKey) {
      this.turn(right, down);
    } else {
      this.pan(right, down);
    }
  }

  turn(right, down) {
    this.camera.azimuth -= Viewer.DEGREES_PER_PIXEL * right;
    this.camera.elevation = clamp(this.camera.elevation + Viewer.DEGREES_PER_PIXEL * down, -90, 90);
    this.draw();
  }

  pan(right, down) {
    const [across, up] = this.axes();
    this.camera.target = plus(plus(this.camera.target, -right / this.pixels(), across), down / this.pixels(), up);
    this.draw();
  }

  zoom(factor) {
    this.camera.span = clamp(this.camera.span * factor, this.model.size / 200, this.model.size * 10);
    this.draw();
  }

  axes() {
    const [round, over] = [this.camera.azimuth, this.camera.elevation].map(degrees => degrees * Math.PI / 180);
    const eye = [Math.cos(over) * Math.cos(round), Math.cos(over) * Math.sin(round), Math.sin(over)];
    const right = [-Math.sin(round), Math.cos(round), 0];
    return [right, cross(eye, right), eye];
  }

  // For each millimetre. As in the program, the span is the height of a 5:4 frame that is wholly in view.
  pixels() {
    return Math.min(this.canvas.clientHeight, this.canvas.clientWidth / 1.25) / this.camera.span;
  }

  fit() {
    this.marked = null;
    Object.assign(this.camera, Viewer.ISO, { target: this.map.target, span: this.map.span });
    this.draw();
  }

  // The camera stays, unless the new map needs much more room or much less.
  choose(map) {
    const ratio = map.span / this.map.span;
    this.show(map);
    this.marked = null;
    if (ratio > 1.1 || ratio < 0.9) Object.assign(this.camera, { target: map.target, span: map.span });
    this.animate(0, () => {});
  }

  show(map) {
    const paint = (keys, corners) => Uint8Array.from({ length: 4 * corners * keys.length }, (_, at) => map.palette[keys[Math.floor(at / 4 / corners)]][at % 4]);
    for (const body of map.bodies) {
      body.mesh.shaded ??= shade(body.mesh);
      body.paint ??= paint(body.keys, 3);
    }
    map.linePaint ??= paint(map.lineKeys, 2);
    this.map = map;
    this.buttons.forEach((button, at) => button.setAttribute('aria-pressed', this.model.maps[at] === map));
    this.player.hidden = map.play === '';
    this.playButton.textContent = map.play;
    this.slider.setAttribute('aria-label', map.play);
    this.slider.value = 1;
    this.legend.replaceChildren();
    map.legend.forEach(this.swatch);
  }

  play() {
    this.animate(Viewer.PLAY_MS, share => { this.slider.value = share; });
  }

  flyTo(finding) {
    const from = { ...this.camera };
    const turn = ((finding.azimuth - from.azimuth) % 360 + 540) % 360 - 180;
    this.show(this.model.maps[finding.map]);
    this.marked = finding;
    this.animate(Viewer.FLIGHT_MS, share => Object.assign(this.camera, {
      target: plus(from.target, share, minus(finding.target, from.target)),
      azimuth: from.azimuth + share * turn,
      elevation: from.elevation + share * (finding.elevation - from.elevation),
      span: from.span * (finding.span / from.span) ** share,
    }));
  }

  // It takes the place of any that is running.
  animate(milliseconds, step) {
    const begun = performance.now();
    const frame = () => {
      const share = milliseconds === 0 ? 1 : Math.min(1, (performance.now() - begun) / milliseconds);
      step(share);
      this.draw();
      this.frame = share < 1 ? requestAnimationFrame(frame) : 0;
    };
    cancelAnimationFrame(this.frame);
    frame();
  }

  draw() {
    const { canvas, camera, painter, map } = this;
    if (canvas.clientWidth === 0 || !camera.target) return;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    const pixels = this.pixels() * devicePixelRatio;
    const depth = 4 * this.model.size;
    const share = Number(this.slider.value);
    const home = minus([0, 0, 0], camera.target);
    painter.begin(canvas.width, canvas.height, this.axes(), [2 * pixels / canvas.width, 2 * pixels / canvas.height, -1 / depth], share);
    for (const body of map.bodies) {
      const shift = body.moves.reduce((sum, [x, y, z, from, to]) => plus(sum, clamp((share - from) / (to - from), 0, 1), [x, y, z]), home);
      painter.triangles(shift, body.mesh.shaded, body.paint);
      painter.lines(shift, 1.5 / pixels / depth, body.mesh.creases);
    }
    painter.lines(home, 4 / pixels / depth, map.lines, map.linePaint);
    const pen = canvas.getContext('2d');
    pen.drawImage(painter.gl.canvas, 0, 0);
    if (this.marked) {
      const [right, up] = this.axes().map(axis => pixels * dot(axis, minus(this.marked.at, camera.target)));
      pen.arc(canvas.width / 2 + right, canvas.height / 2 - up, 16 * devicePixelRatio, 0, 2 * Math.PI);
      for (const [strokeStyle, width] of [['#fff', 4], ['#1f2630', 1.5]]) Object.assign(pen, { strokeStyle, lineWidth: width * devicePixelRatio }).stroke();
    }
  }
}

// A view is unpacked when it is about to be seen. Without WebGL, the page keeps its pictures.
{
  const painter = window.DecompressionStream && Painter.create();
  const coming = new IntersectionObserver(entries => entries.filter(entry => entry.isIntersecting).forEach(({ target }) => {
    coming.unobserve(target);
    new Viewer(target, painter).start();
  }), { rootMargin: '400px' });
  if (painter) document.querySelectorAll('.viewer').forEach(root => coming.observe(root));
}

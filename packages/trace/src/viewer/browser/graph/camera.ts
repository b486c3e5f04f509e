import type { Layout, Point } from './graph-layout.js';

const LEAST_SCALE = 0.3;
const MOST_SCALE = 4;
const WHEEL_PIXELS_TO_DOUBLE = 400;
/** A pointer that moves less than this has clicked. */
const SLOP = 4;

/** Pans and zooms a picture, by dragging, the wheel and pinching. Below a scale of 1 its text could not be read, and is hidden. */
export class Camera {
  private view = { x: 0, y: 0, scale: 1 };
  private home = this.view;
  private readonly pointers = new Map<number, Point>();

  constructor(
    private readonly frame: SVGElement,
    private readonly picture: SVGElement,
  ) {
    frame.addEventListener(
      'wheel',
      (event) => {
        event.preventDefault();
        this.zoom(2 ** (-event.deltaY / WHEEL_PIXELS_TO_DOUBLE), this.pointOf(event));
      },
      { passive: false },
    );
    frame.addEventListener('pointerdown', (event) => this.pointers.set(event.pointerId, this.pointOf(event)));
    frame.addEventListener('pointermove', (event) => this.drag(event));
    for (const type of ['pointerup', 'pointercancel', 'pointerleave'] as const)
      frame.addEventListener(type, ({ pointerId }) => this.pointers.delete(pointerId));
  }

  /** Centres a picture of this size, and makes that the place to come back to. */
  centre({ width, height }: Layout, scale: number): void {
    const { clientWidth, clientHeight } = this.frame;
    this.home = {
      x: Math.max(0, clientWidth - scale * width) / 2,
      y: Math.max(0, clientHeight - scale * height) / 2,
      scale,
    };
    this.reset();
  }

  reset(): void {
    this.move(this.home);
  }

  zoom(factor: number, { x, y }: Point = { x: this.frame.clientWidth / 2, y: this.frame.clientHeight / 2 }): void {
    const { view } = this;
    const scale = Math.max(LEAST_SCALE, Math.min(MOST_SCALE, view.scale * factor));
    this.move({ x: x - ((x - view.x) * scale) / view.scale, y: y - ((y - view.y) * scale) / view.scale, scale });
  }

  private drag(event: PointerEvent): void {
    const [from, to] = [this.pointers.get(event.pointerId), this.pointOf(event)];
    if (from === undefined || (!this.frame.hasPointerCapture(event.pointerId) && distance(from, to) < SLOP)) return;
    this.frame.setPointerCapture(event.pointerId);
    const [other] = [...this.pointers].flatMap(([id, point]) => (id === event.pointerId ? [] : point));
    if (other === undefined)
      this.move({ ...this.view, x: this.view.x + to.x - from.x, y: this.view.y + to.y - from.y });
    else this.zoom(distance(to, other) / Math.max(1, distance(from, other)), other);
    this.pointers.set(event.pointerId, to);
  }

  private pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.frame.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  private move(view: Camera['view']): void {
    this.view = view;
    this.picture.setAttribute('transform', `translate(${view.x} ${view.y}) scale(${view.scale})`);
    this.picture.classList.toggle('far', view.scale < 0.999);
  }
}

const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

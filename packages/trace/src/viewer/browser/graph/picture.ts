import { blockLabelled, colorOf } from '../../../replay/objects/objects.js';
import { NO_BLOCK, Tag } from '../../../replay/state/cells.js';
import { html, svg } from '../common/dom.js';
import type { Scene } from '../common/scene.js';
import { amountOf } from '../common/text.js';
import { Camera } from './camera.js';
import { type FixedLayout, type Layout, onPage } from './graph-layout.js';
import { wholeGraph } from './graph-model.js';
import { drawGraph } from './graph-view.js';
import { Neighbourhood } from './neighbourhood.js';

const LARGEST_SCALE = 1.6;
/** A grid in a pane this large is drawn larger. */
const ROOMY = { width: 640, height: 320, scale: 1.2 };
const ZOOM_STEP = 1.3;

/** One pane's object graph. A short trace gets one layout for all its steps, if that fits. Otherwise a `Neighbourhood` is drawn. */
export class Picture {
  readonly element: HTMLElement;
  private readonly drawing = svg('g');
  private readonly frame = svg('svg', { role: 'group', 'aria-label': 'Object graph', tabindex: -1 }, this.drawing);
  private readonly caption = html('small');
  private readonly camera = new Camera(this.frame, this.drawing);
  private layout: Layout | undefined = undefined;

  constructor(
    private readonly fixedLayout: FixedLayout | undefined,
    private readonly pane: number,
  ) {
    const button = (text: string, name: string, action: () => void): HTMLElement => {
      const made = html('button', { 'aria-label': name, title: name }, text);
      made.addEventListener('click', action);
      return made;
    };
    const bar = html(
      'div',
      { class: 'zooming' },
      this.caption,
      button('−', 'Zoom out', () => this.camera.zoom(1 / ZOOM_STEP)),
      button('+', 'Zoom in', () => this.camera.zoom(ZOOM_STEP)),
      button('⌂', 'Reset the picture', () => this.camera.reset()),
    );
    this.element = html('div', { class: 'graph' }, this.frame, bar);
  }

  /** The pane must have its size by the first call. */
  draw(scene: Scene): void {
    const { state, selected } = scene;
    this.layout ??= this.choose();
    const { layout } = this;
    const model =
      layout instanceof Neighbourhood
        ? layout.update(scene, selected === undefined ? NO_BLOCK : blockLabelled(state, selected))
        : wholeGraph(state, (this.fixedLayout as FixedLayout).keys[this.pane]);
    const shown = model.nodes.filter(({ block }) => block !== undefined && colorOf(state, block) !== 'freed').length;
    const roots = [state.root, state.stack].reduce(
      (sum, { tags, size }) => sum + tags.subarray(0, size).filter((tag) => tag !== Tag.EMPTY).length,
      0,
    );
    const left = [
      [state.at.present - shown, 'object'],
      [roots - model.nodes.filter(({ root }) => root).length, 'root'],
    ] as const;
    const parts = left.flatMap(([amount, noun]) => (amount > 0 ? amountOf(amount, noun) : []));
    this.caption.textContent = parts.length === 0 ? '' : `Not shown: ${parts.join(', ')}`;
    this.drawing.replaceChildren(...drawGraph(scene, model, layout));
  }

  private choose(): Layout {
    const { clientWidth: width, clientHeight: height } = this.frame;
    const fitOf = (layout: Layout): number => {
      const size = onPage(layout, layout);
      return Math.min(LARGEST_SCALE, width / size.width, height / size.height);
    };
    const [fixed] = (this.fixedLayout?.layouts ?? [])
      .filter((each) => fitOf(each) >= 1)
      .sort((a, b) => fitOf(b) - fitOf(a));
    const scale = fixed ? fitOf(fixed) : width >= ROOMY.width && height >= ROOMY.height ? ROOMY.scale : 1;
    const layout = fixed ?? new Neighbourhood(width / scale, height / scale);
    this.camera.centre(onPage(layout, layout), scale);
    return layout;
  }
}

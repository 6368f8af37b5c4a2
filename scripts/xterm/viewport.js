import { IRenderService, IThemeService } from 'browser/services/Services';
import { IBufferService } from 'common/services/Services';

/** Scrolls back by the wheel, and by the browser's own scroll bar in the place of VS Code's. */
export class Viewport {
  #buffers;
  #bar = Object.assign(document.createElement('div'), { className: 'xterm-bar', ariaHidden: 'true', tabIndex: -1 });
  #filler = this.#bar.appendChild(document.createElement('div'));
  #syncedTop = 0;
  #frame = 0;
  /** Turning of the wheel that has not yet made a whole row. */
  #rest = 0;

  constructor(element, _screen, buffers, render, theme) {
    const { background, scrollbarSliderActiveBackground: slider } = theme.colors;
    const bar = element.appendChild(this.#bar);
    this.#buffers = buffers;
    element.style.backgroundColor = background.css;
    theme.onChangeColors((colors) => (element.style.backgroundColor = colors.background.css));
    bar.style.cssText = `position: absolute; inset: 0 0 0 auto; width: 14px; overflow-y: scroll; z-index: 11;
      scrollbar-width: thin; scrollbar-color: ${slider.css} transparent; display: none`;
    bar.onmousedown = (event) => (event.stopPropagation(), event.preventDefault());
    bar.onscroll = () => bar.scrollTop === this.#syncedTop || this.#follow();
    element.onmouseenter = () => ((bar.style.display = ''), this.queueSync());
    element.onmouseleave = () => (bar.style.display = 'none');
    element.addEventListener('wheel', (event) => this.#turn(event, render.dimensions.css.cell.height));
  }

  onRequestScrollLines(listener) {
    this.scrollLines = listener;
    return { dispose: () => undefined };
  }

  scrollToLine(line) {
    const { ydisp } = this.#buffers.buffer;
    if (line !== ydisp) this.scrollLines(line - ydisp);
  }

  queueSync() {
    if (!this.#bar.style.display) this.#frame ||= requestAnimationFrame(() => this.#sync());
  }

  dispose() {
    cancelAnimationFrame(this.#frame);
  }

  #sync() {
    const { rows, buffer } = this.#buffers;
    this.#frame = 0;
    this.#bar.style.visibility = buffer.ybase > 0 ? '' : 'hidden';
    this.#filler.style.height = `${(100 * (buffer.ybase + rows)) / rows}%`;
    this.#bar.scrollTop = (buffer.ydisp * this.#bar.clientHeight) / rows;
    this.#syncedTop = this.#bar.scrollTop;
  }

  #follow() {
    this.scrollToLine(Math.round((this.#bar.scrollTop * this.#buffers.rows) / this.#bar.clientHeight));
  }

  /** At either end, and for zooming, the wheel is the page's. */
  #turn(event, rowHeight) {
    const { rows, buffer } = this.#buffers;
    const turned = event.deltaY * [1 / rowHeight, 1, rows][event.deltaMode];
    if (event.ctrlKey || turned === 0 || buffer.ydisp === (turned < 0 ? 0 : buffer.ybase)) return;
    event.preventDefault();
    const lines = Math.trunc((this.#rest += turned));
    this.#rest -= lines;
    this.scrollLines(lines);
  }
}

// xterm.js passes these services after the constructor's first two arguments.
[IBufferService, IRenderService, IThemeService].forEach((service, place) => service(Viewport, undefined, place + 2));

export type Axis = 'x' | 'y';

/** The names that the DOM gives to things along each axis. */
export const ALONG = {
  x: {
    edge: 'left',
    size: 'width',
    offset: 'offsetLeft',
    border: 'clientLeft',
    outer: 'offsetWidth',
    inner: 'clientWidth',
    scroll: 'scrollLeft',
    content: 'scrollWidth',
    overflow: 'overflowX',
  },
  y: {
    edge: 'top',
    size: 'height',
    offset: 'offsetTop',
    border: 'clientTop',
    outer: 'offsetHeight',
    inner: 'clientHeight',
    scroll: 'scrollTop',
    content: 'scrollHeight',
    overflow: 'overflowY',
  },
} as const;

import { animate, bind, Controller, frame } from 'springwire';
import 'springwire/define';
import { createStage } from './stage.js';

const { mesh, render } = createStage(document.querySelector('canvas')!);

let draws = 0;
function draw() {
  render();
  document.querySelector('#draws')!.textContent = String(++draws);
}

// A job added twice runs once: one picture a frame, and none at rest.
const redraw = () => frame.postRender(draw);

function onClick(selector: string, act: (count: number) => void) {
  let count = 0;
  document
    .querySelector(selector)!
    .addEventListener('click', () => act(++count));
}

const isCalm = () =>
  document.documentElement.dataset.reducedMotion === 'always' ||
  matchMedia('(prefers-reduced-motion)').matches;

// animate() moves any object, and a new call takes over its speed.
onClick('#hop', (count) => {
  const x = count % 2 ? 1.2 : -1.2;
  animate(
    mesh.position,
    { x },
    {
      spring: 'wobbly',
      onUpdate: redraw,
      reducedMotion: isCalm() ? 'always' : 'user',
    },
  );
});

// bind() fills vectors and colours in place.
const pose = new Controller({ rotation: [0, 0, 0], color: '#ff5c39' });
bind({ rotation: pose.springs.rotation }, mesh);
bind({ color: pose.springs.color }, mesh.material);
pose.subscribe(redraw);

onClick('#turn', (count) => {
  const rotation = [count * 0.8, count * 2, 0];
  pose.start({ rotation, config: 'gentle', immediate: isCalm() });
});

onClick('#paint', (count) => {
  const color = ['#ff5c39', '#2440e8', '#ffc933'][count % 3];
  pose.start({ color, immediate: isCalm() });
});

redraw();

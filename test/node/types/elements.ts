import { animate, revealOnView, type SpringValueElement } from 'springwire';
import 'springwire/define';
import type { SpringwireElements } from 'springwire/jsx';
import { expectType } from './expect-type.js';

expectType<SpringValueElement>()(document.createElement('spring-value'));
expectType<number>()(document.createElement('scroll-velocity').channels.velocity.get());

const reveal = revealOnView(document.body, { preset: 'fade-up', once: true });
reveal.update({ threshold: 0.5 });
// @ts-expect-error There is no such option.
reveal.update({ treshold: 0.5 });

expectType<number>()(animate('.card', { x: [0, 100] }, { spring: 'wobbly' }).duration);
// @ts-expect-error There is no such way to repeat.
animate('.card', { x: 100 }, { repeatType: 'backwards' });

type RevealProps = SpringwireElements<{ id?: string }>['reveal-on-view'];
export const props: RevealProps = { id: 'hero', once: true, 'reduced-motion': 'never' };
// @ts-expect-error There is no such attribute.
export const misspelt: RevealProps = { onse: true };

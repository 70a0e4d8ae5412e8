import 'springwire/define';
import 'springwire/define/smooth-scroll';
import { TagPlayground } from './tag-playground.js';

customElements.define('tag-playground', TagPlayground);

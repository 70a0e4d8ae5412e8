import '../../src/define.js';
import '../../src/components/smooth-scroll/define.js';
import { describePlainSamples, describeSamples } from './every-tag.js';

describeSamples();
describePlainSamples('all');

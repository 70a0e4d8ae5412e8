import { expect } from '@open-wc/testing';
import { flush } from '../../test/helpers/core.js';
import { batch, writeLater } from './batch.js';

describe('A batch', () => {
  it('runs all reads before all writes, and a task that is asked for twice once', async () => {
    const order = [];
    const read = () => order.push('read');
    batch.write(() => order.push('write'));
    batch.read(read);
    batch.read(() => batch.write(() => order.push('write of a read')));
    batch.read(read);
    expect(order).to.deep.equal([]);
    await flush();
    expect(order).to.deep.equal(['read', 'write', 'write of a read']);
  });

  it('writes later, after the reads that its own writes ask for', async () => {
    const order = [];
    writeLater(() => order.push('later'));
    batch.write(() => batch.read(() => order.push('read')));
    await flush();
    expect(order).to.deep.equal(['read', 'later']);
  });
});

import { expect } from '@open-wc/testing';
import { Color, Object3D, Vector4 } from 'three';
import { linear, useManualTime } from '../../test/helpers/core.js';
import { advance, animate, bind, SpringValue } from '../index.js';

describe('A number for a vector', () => {
  useManualTime();

  function bindOnce(subject: object, key: string, value: number | number[]) {
    bind({ [key]: new SpringValue(value) }, subject)();
    return subject[key];
  }

  it('is bound to every part', () => {
    expect(bindOnce(new Object3D(), 'scale', 1.5).toArray()).to.deep.equal([1.5, 1.5, 1.5]);
    expect(bindOnce(new Object3D(), 'rotation', 1).toArray()).to.deep.equal([1, 1, 1, 'XYZ']);
    expect(bindOnce({ size: { x: 0, y: 0 } }, 'size', 2)).to.deep.equal({ x: 2, y: 2 });
    expect(bindOnce({ size: [0, 0, 0] }, 'size', 2)).to.deep.equal([2, 2, 2]);
  });

  it('is animated to, from each part', () => {
    const mesh = new Object3D();
    mesh.scale.set(1, 2, 3);
    animate(mesh, { scale: 5 }, linear());
    advance(50);
    expect(mesh.scale.toArray()).to.deep.equal([3, 3.5, 4]);
  });

  it('is still a hex code to a colour', () => {
    expect(bindOnce({ color: new Color() }, 'color', 0xff0000).getHex()).to.equal(0xff0000);
  });

  it('leaves the parts that a short list does not reach', () => {
    const area = new Vector4(1, 2, 3, 4);
    expect(bindOnce({ area }, 'area', [8, 9]).toArray()).to.deep.equal([8, 9, 3, 4]);
  });
});

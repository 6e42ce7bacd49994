import { Constants } from '@babylonjs/core/Engines/constants';
import type { Engine } from '@babylonjs/core/Engines/engine';
import type { Pass } from './pass';

const BLENDS = {
  none: Constants.ALPHA_DISABLE,
  over: Constants.ALPHA_PREMULTIPLIED_PORTERDUFF,
  add: Constants.ALPHA_ONEONE_ONEONE,
  multiply: Constants.ALPHA_MULTIPLY,
};

// OpenGL puts the reference value on the left of the comparison.
const STENCIL_TESTS = {
  always: Constants.ALWAYS,
  equal: Constants.EQUAL,
  notEqual: Constants.NOTEQUAL,
  atLeast: Constants.LEQUAL,
};

const STENCIL_ACTIONS = {
  keep: Constants.KEEP,
  replace: Constants.REPLACE,
  increment: Constants.INCR,
  decrement: Constants.DECR,
  countUp: Constants.INCR_WRAP,
  countDown: Constants.DECR_WRAP,
};

export type DrawState = Pick<Pass, 'view' | 'colour' | 'blend' | 'depth' | 'polygonOffset' | 'stencil' | 'twoSided'>;

/** Sets the whole of the fixed-function state, so that no pass depends on the one before it. */
export function setPassState(engine: Engine, state: DrawState): void {
  const { view, colour = true, blend = 'none', depth = 'test', polygonOffset = 0, stencil, twoSided } = state;
  engine.setState(!twoSided, -polygonOffset / 8, false, view?.reverseWinding, true, undefined, -polygonOffset);
  engine.setColorWrite(colour);
  engine.setAlphaMode(BLENDS[blend], true);
  engine.setDepthBuffer(depth !== 'off');
  engine.setDepthWrite(depth !== 'testOnly');
  engine.setDepthFunction(depth === 'overwrite' ? Constants.ALWAYS : Constants.LEQUAL);

  const { stencilState } = engine;
  stencilState.enabled = stencil !== undefined;
  stencilState.func = stencilState.backFunc = STENCIL_TESTS[stencil?.test ?? 'always'];
  stencilState.funcRef = stencil?.value ?? 0;
  stencilState.funcMask = stencil?.mask ?? 0xff;
  stencilState.opStencilDepthPass = stencilState.backOpStencilDepthPass = STENCIL_ACTIONS[stencil?.then ?? 'keep'];
  stencilState.opDepthFail = stencilState.backOpDepthFail = STENCIL_ACTIONS[stencil?.ifHidden ?? 'keep'];
}

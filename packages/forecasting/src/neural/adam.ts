// jax-js frees an array when it is used, so every use but the last takes `.ref`.
import { type JsTree, numpy as np, tree } from "@jax-js/jax";

const ADAM = { momentum: 0.9, memory: 0.99, epsilon: 1e-8 };

/** A network's weights, with Adam's running means of their gradients and of those gradients' squares. */
export type Descent<Weights> = Record<"network" | "momentum" | "power", Weights>;

type Arrays = JsTree<np.Array>;

export function startDescent<Weights extends Arrays>(network: Weights): Descent<Weights> {
  const zeros = (): Weights => tree.map((array: np.Array) => np.zeros(array.shape), network) as Weights;
  return { network, momentum: zeros(), power: zeros() };
}

/** One step of Adam with decoupled weight decay. Biases, which hold the width of the bands, do not decay. */
export function descend<Weights extends Arrays>(
  state: Descent<Weights>,
  gradient: Arrays,
  rate: np.Array,
  weightDecay: number,
): Descent<Weights> {
  const momentum: Arrays = tree.map(
    (old: np.Array, slope: np.Array) => old.mul(ADAM.momentum).add(slope.mul(1 - ADAM.momentum)),
    state.momentum as Arrays,
    tree.ref(gradient),
  );
  const power: Arrays = tree.map(
    (old: np.Array, slope: np.Array) => old.mul(ADAM.memory).add(np.square(slope).mul(1 - ADAM.memory)),
    state.power as Arrays,
    gradient,
  );
  const network: Arrays = tree.map(
    (weights: np.Array, mean: np.Array, square: np.Array) => {
      const decay = weights.ref.mul(weights.ndim > 1 ? weightDecay : 0);
      return weights.sub(mean.div(np.sqrt(square).add(ADAM.epsilon)).add(decay).mul(rate.ref));
    },
    state.network as Arrays,
    tree.ref(momentum),
    tree.ref(power),
  );
  rate.dispose();
  return { network, momentum, power } as Descent<Weights>;
}

/** Falls in a straight line from `first` to 0, with Adam's correction for its cold start. */
export function rateAt(step: number, steps: number, first: number): number {
  return (first * (1 - step / steps) * Math.sqrt(1 - ADAM.memory ** (step + 1))) / (1 - ADAM.momentum ** (step + 1));
}

// The worker runs one job, apart from the page, which can therefore stop it.

import { execute } from "./wasi.js";

const progressSteps = 200;

onmessage = async (event) => {
  let reported = -1;
  const report = (/** @type {number} */ fraction) => {
    const step = Math.floor(fraction * progressSteps);
    if (step > reported) {
      reported = step;
      postMessage({ progress: fraction });
    }
  };
  try {
    postMessage({ ending: await execute(event.data, report) });
  } catch (failure) {
    postMessage({ failure: String(failure) });
  }
};

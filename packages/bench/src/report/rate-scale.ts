// The log scale of rates that the plots of cost and the slider above them share.
import { HIGHEST_RATE } from '../results/cost-model.js';

export const LOWEST_PLOTTED_RATE = 0.1;

/** The slider's value is the logarithm of the rate. */
export const RATE_SLIDER = { least: Math.log10(LOWEST_PLOTTED_RATE), most: Math.log10(HIGHEST_RATE) } as const;

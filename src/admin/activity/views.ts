import type { BarChart } from '../../web/charts/bar-chart.js';

/** admin/activity/show */
export interface ActivityView {
  zone: string;
  hours: BarChart;
  signIns: BarChart;
}

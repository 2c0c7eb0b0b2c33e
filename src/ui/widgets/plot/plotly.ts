// The parts of Plotly in use. Import this only lazily: it is most of the app's weight.
import contour from 'plotly.js/lib/contour';
import Plotly from 'plotly.js/lib/core';
import heatmap from 'plotly.js/lib/heatmap';

Plotly.register([contour, heatmap]);

export default Plotly;

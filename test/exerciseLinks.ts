// Links that teachers have handed out must give the same ionograms and truth in every release.
// Never edit an entry. If a change to the drawing, the physics or the tables fails one, keep the
// old code for links of that version, and give new links a new version and new entries here.
export const COMMITTED_LINKS = {
  cleanTrace: {
    code: '1.WyJBIGNsZWFuIHRyYWNlIiwxMDEsNy4zNSwzMTIsNTgsOTAwLDQ1LDAsdHJ1ZV0.d387a82f',
    images: '1e53037ab51cfb10',
    truth: '9a888af2858b1ab5',
  },
  threeTraces: {
    code: '1.WyJUaHJlZSB0cmFjZXMgaW4gbm9pc2UiLDIwMiw1LjgsMzU2LDU0LDEwMDAsMzMsNTUsZmFsc2Vd.bbff2b37',
    images: '684b1ebeaab5cf05',
    truth: '895cd69b71a43aa2',
  },
  clearWave: {
    code: '1.WyJBIHdhdmUgYWxvbmcgYSBwYXNzIiwzMDMsNy44LDMwNSw1NSw5MDAsNDgsMTUsZmFsc2UsMTEsMjQsMC40NSw3LDBd.daacb056',
    images: '90e572c24e54f929',
    truth: '1b3c06ef6fd44e90',
  },
  waveInNoise: {
    code: '1.WyJBIHdhdmUgaW4gbm9pc2UiLDQwNCw2LjksMzI4LDUyLDk2MCw1MCw2MCxmYWxzZSwxNSwyMCwwLjI1LDQuNSwwLjA4XQ.ac768443',
    images: '24f49c9dacebf9cf',
    truth: '63d29c85e480a777',
  },
  southernPass: {
    code: '1.WyLQrtC20L3Ri9C5INC_0YDQvtC70ZHRgiDihJYgMiIsOTk5OTk5LDQsMjQwLDQ1LDExMDAsLTU1LDEwMCxmYWxzZSw5LDMyLDAuNiwzLDAuMl0.a22bab4b',
    images: '86d81c4a0a476016',
    truth: '336ab1d9f91c7e66',
  },
  equator: {
    code: '1.WyJFcXVhdG9yIiwwLDExLDQyMCw4MCw3MDAsOCw1LGZhbHNlXQ.1f14834d',
    images: '85c0a058f375dc1a',
    truth: 'feaa537f7e2d53ac',
  },
  likeFilm: {
    code: '2.WyJFY2hvZXMgYXMgb24gZmlsbSIsNTA1LDYuNDUsMjk2LDU2LDEwMDAsNDQsNDAsZmFsc2UsdHJ1ZSx0cnVlXQ.9a496008',
    images: '91d5dd3d9a725e7c',
    truth: 'd339b9f64e1b44f9',
  },
};

import './support/testing-suite.ts';

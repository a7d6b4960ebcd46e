// @vitest-environment jsdom
import './support/testing-suite.ts';

// @vitest-environment happy-dom
import './support/testing-suite.ts';

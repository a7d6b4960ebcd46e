import { recipe } from '@effcss/core';

const button = recipe({ base: { padding: 24 }, variants: { tone: { calm: { color: 'navy' } } } });

document.querySelector('button').className = button({ tone: 'calm' });

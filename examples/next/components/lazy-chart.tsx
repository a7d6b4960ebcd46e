'use client';

import dynamic from 'next/dynamic';

export const LazyChart = dynamic(() => import('./chart'));

'use client';
import { useAppearance, useStyles } from '@effcss/react';
import { notice } from './styles/notice.css';

export default function Notice() {
  const s = useStyles(notice);
  const { setTheme } = useAppearance();
  return <button id="notice" className={s('notice.tone:info')} onClick={() => setTheme('sea')} />;
}

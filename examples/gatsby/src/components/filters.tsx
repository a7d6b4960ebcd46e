import { makeStyles } from '@effcss/react/mui';
import Chip from '@mui/material/Chip';
import { useState, type ReactNode } from 'react';

const useStyles = makeStyles({ name: 'Filters' })((theme) => ({
  chip: { borderRadius: 2 },
  label: { paddingLeft: theme.spacing(4) },
}));

export function Filters(): ReactNode {
  const { classes } = useStyles();
  const [hasMore, setHasMore] = useState(false);
  const styles = { className: classes.chip, classes: { label: classes.label } };
  return (
    <div id="filters">
      <Chip {...styles} label="Open" />
      {hasMore && <Chip {...styles} id="late" label="Done" size="small" variant="outlined" />}
      <button id="more" onClick={() => setHasMore(true)}>
        More
      </button>
    </div>
  );
}

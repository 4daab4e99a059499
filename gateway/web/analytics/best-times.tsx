import { Group, NativeSelect, Text, VisuallyHidden } from '@mantine/core';
import { IconClock } from '@tabler/icons-react';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { BestTimesDocument, type HourOfWeekFragment, type Platform } from '../api/generated.js';
import { useRead } from '../api/use-read.js';
import { PLATFORMS } from '../platforms/registry.js';
import { countOf, formatNumber } from '../ui/format.js';
import { Panel } from '../ui/layout.js';
import { userZone } from '../ui/local-time.js';
import { Empty, Loaded } from '../ui/states.js';
import { Note, StatusBadge } from '../ui/text.js';
import { WEEK, weekdayName } from '../ui/weekdays.js';
import classes from './analytics.module.css';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const SAMPLE_SIZES = [1, 3, 5, 10].map((size) => ({
  value: String(size),
  label: `At least ${countOf(size, 'post')}`,
}));
/** The worst ranked hour still gets some colour, so that it differs from an hour without a rank. */
const FAINTEST_PERCENT = 15;

export function BestTimes({ platforms }: { platforms: [Platform, ...Platform[]] }): ReactNode {
  const [chosen, setChosen] = useState<string>();
  const [minSampleSize, setMinSampleSize] = useState(5);
  const platform = platforms.find((each) => each === chosen) ?? platforms[0];
  const times = useRead(
    BestTimesDocument,
    { input: { platform, minSampleSize, timeZone: userZone() } },
    { keepPrevious: true },
  );
  return (
    <Panel
      title="Best times"
      description={`When your posts have done best, in ${userZone()}.`}
      actions={
        <>
          <NativeSelect
            aria-label="Platform"
            size="xs"
            data={platforms.map((value) => ({ value, label: PLATFORMS[value].name }))}
            value={platform}
            onChange={({ target }) => setChosen(target.value)}
          />
          <NativeSelect
            aria-label="Posts needed to rank an hour"
            size="xs"
            data={SAMPLE_SIZES}
            value={minSampleSize}
            onChange={({ target }) => setMinSampleSize(Number(target.value))}
          />
        </>
      }
    >
      <Loaded read={times}>
        {({ top, heatmap, postCount }) =>
          top.length === 0 ? (
            <Empty icon={IconClock} title="Too few posts to tell">
              No hour of the week has {countOf(minSampleSize, 'post')} yet, of{' '}
              {formatNumber(postCount)} in all.
            </Empty>
          ) : (
            <>
              <Heatmap slots={heatmap} />
              <Group justify="space-between" gap="xs">
                <Group gap={6}>
                  <Text size="sm" fw={500}>
                    Best:
                  </Text>
                  {top.slice(0, 3).map((slot) => (
                    <StatusBadge key={nameOf(slot)} label={nameOf(slot)} color="indigo" />
                  ))}
                </Group>
                <Group gap={6}>
                  <Note>{countOf(postCount, 'post')}. Worst</Note>
                  <div className={classes.scale} />
                  <Note>Best</Note>
                </Group>
              </Group>
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}

function nameOf({ dayOfWeek, hour }: HourOfWeekFragment): string {
  return `${weekdayName(dayOfWeek)} ${String(hour).padStart(2, '0')}:00`;
}

function Heatmap({ slots }: { slots: HourOfWeekFragment[] }): ReactNode {
  return (
    <table className={classes.heatmap} aria-label="Score by weekday and hour">
      <thead>
        <tr>
          <td />
          {HOURS.map((hour) => (
            <th key={hour} scope="col">
              {hour % 3 === 0 ? hour : <VisuallyHidden>{hour}</VisuallyHidden>}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {WEEK.map((day) => (
          <tr key={day}>
            <th scope="row">{weekdayName(day)}</th>
            {slots
              .filter(({ dayOfWeek }) => dayOfWeek === day)
              .map((slot) => (
                <HeatCell key={slot.hour} slot={slot} />
              ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function HeatCell({ slot }: { slot: HourOfWeekFragment }): ReactNode {
  const { score, postCount } = slot;
  const words = `${score === null ? 'not ranked' : `score ${Math.round(score)}`}, ${countOf(postCount, 'post')}`;
  const share = score === null ? 0 : FAINTEST_PERCENT + score * (1 - FAINTEST_PERCENT / 100);
  return (
    <td title={`${nameOf(slot)}: ${words}`} style={{ '--share': `${share}%` } as CSSProperties}>
      <VisuallyHidden>{words}</VisuallyHidden>
    </td>
  );
}

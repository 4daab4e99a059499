import { Group, NativeSelect, Radio } from '@mantine/core';
import type { ReactNode } from 'react';
import { DateTimeInput, TimeZoneInput } from '../ui/date-inputs.js';
import { Columns } from '../ui/layout.js';
import type { PostForm } from './post-values.js';

interface WhenFieldsProps {
  form: PostForm;
  /** The user may put the post in one of these queues. */
  queues: { id: string; name: string }[];
}

export function WhenFields({ form, queues }: WhenFieldsProps): ReactNode {
  const { when } = form.values;
  return (
    <>
      <Radio.Group label="When" {...form.getInputProps('when')}>
        <Group mt={6}>
          <Radio value="now" label="Now" />
          <Radio value="time" label="At a time" />
          {queues.length > 0 && <Radio value="queue" label="In a queue" />}
          <Radio value="undecided" label="Decide later" />
        </Group>
      </Radio.Group>
      {when === 'time' && (
        <Columns>
          <DateTimeInput
            label="Date and time"
            required
            {...form.getInputProps('schedule.localTime')}
          />
          <TimeZoneInput {...form.getInputProps('schedule.timeZone')} />
        </Columns>
      )}
      {when === 'queue' && (
        <NativeSelect
          label="Queue"
          description="The post takes its next free slot."
          required
          data={[
            { value: '', label: 'Choose a queue', disabled: true },
            ...queues.map(({ id, name }) => ({ value: id, label: name })),
          ]}
          {...form.getInputProps('queueId')}
        />
      )}
    </>
  );
}

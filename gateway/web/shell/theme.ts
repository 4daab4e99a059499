import { createTheme } from '@mantine/core';

// Mantine locks scrolling with a <style> element. theme.css does it instead.
const dialog = { lockScroll: false, closeButtonProps: { 'aria-label': 'Close' } };
const clearable = { clearButtonProps: { 'aria-label': 'Clear' } };

export const theme = createTheme({
  primaryColor: 'indigo',
  defaultRadius: 'md',
  cursorType: 'pointer',
  respectReducedMotion: true,
  components: {
    Badge: { defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600 } },
    Checkbox: { defaultProps: { radius: 'sm' } },
    Drawer: { defaultProps: { ...dialog, position: 'right', size: 'lg' } },
    InputWrapper: {
      defaultProps: {
        withAsterisk: false,
        inputWrapperOrder: ['label', 'input', 'description', 'error'],
      },
    },
    Modal: { defaultProps: { ...dialog, size: 'lg', padding: 'lg' } },
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' } } },
    NumberInput: { defaultProps: { hideControls: true, allowDecimal: false } },
    Select: { defaultProps: { ...clearable, allowDeselect: false } },
    Textarea: { defaultProps: { autosize: true, minRows: 2, maxRows: 20 } },
  },
});

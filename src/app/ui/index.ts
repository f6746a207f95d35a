export { Button, IconButton } from './Button';
export { Checkbox, Segmented, Select } from './choices';
export { Dialog } from './Dialog';
export { Menu } from './Menu';
export { notify, notifyError } from './messages';
export { Hint, Row, Section } from './Section';
export { Slider } from './Slider';
export { NumberField, TextField } from './TextField';

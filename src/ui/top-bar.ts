import { keyboard } from '../browser/keyboard-layout';
import { t } from '../language/t';
import { clamp } from '../optics/scalar';
import { pressable } from './buttons';
import { icon, ICON_SIZE, type Icon } from './icons';
import type { GuiModel, ToolButton, ToolGroup } from './model';
import {
  at,
  box,
  card,
  flex,
  keyOf,
  LEFT,
  line,
  padded,
  paragraph,
  RIGHT,
  type Child,
  type Node,
  type Rect,
  type Role,
} from './nodes';
import { scrolling } from './scrolling';
import { tagWidth } from './tags';
import { widthOf } from './text';
import { COLOURS, FONTS } from './theme';
import { BAR_HEIGHT, EDGE } from './zones';

const GROUPS: Record<ToolGroup, string> = { compare: t('Compare'), inspect: t('Inspect'), move: t('Move'), more: '' };
const INSET = 3;
const SIDE = BAR_HEIGHT - 2 * INSET;

interface BarButton extends Role {
  icon: Icon;
  text: string;
  tooltip: string;
}

const withKey = (text: string, key?: string): string => (key ? `${text} (${key})` : text);
const itemsOf = ({ tools }: GuiModel, group: string): ToolButton[] =>
  tools.filter((tool) => 'group' in tool && tool.group === group);
const widthOfButton = ({ text }: BarButton): number => SIDE + (text ? widthOf(text, FONTS.button) + 6 : 0);
const widthOfAll = (buttons: BarButton[]): number =>
  buttons.reduce((sum, each) => sum + widthOfButton(each), 2 * INSET);

function toolButtons(model: GuiModel): BarButton[] {
  const direct = model.tools.flatMap((tool): BarButton[] => {
    const { name, text, help, key, selected, press } = tool;
    return 'icon' in tool
      ? [{ id: 'tool', value: name, icon: tool.icon, text, selected, press, tooltip: withKey(help, key) }]
      : [];
  });
  const groups = (Object.keys(GROUPS) as ToolGroup[]).map((group) => ({
    id: 'group',
    value: group,
    icon: group,
    text: GROUPS[group],
    selected: model.menu === group || itemsOf(model, group).some(({ selected }) => selected),
    press: () => model.actions.open(model.menu === group ? undefined : group),
    tooltip: itemsOf(model, group)
      .map(({ text, key }) => withKey(text, key))
      .join(', '),
  }));
  return [...direct, ...groups];
}

/** The buttons in their fullest form that fits: the tools lose their words first, and then the menu loses the level's. */
function barButtons(model: GuiModel, width: number): { places: BarButton; tools: BarButton[] } {
  const { level, exhibit, levels, menu, actions } = model;
  const menuButton = (text: string): BarButton => ({
    ...{ id: 'menu', icon: 'menu', text, selected: menu === 'places' },
    press: () => actions.open(menu === 'places' ? undefined : 'places'),
    tooltip: t('Levels (1 to {last}) and exhibits ({key})', { last: levels.length, key: keyboard.nameOf('n') }),
  });
  const worded = toolButtons(model);
  const bare = worded.map((each) => ({ ...each, text: '' }));
  const forms = [
    { places: menuButton(`${level.title}: ${exhibit.title}`), tools: worded },
    { places: menuButton(exhibit.title), tools: worded },
    ...[`${level.title}: ${exhibit.title}`, exhibit.title, level.title, ''].map((text) => ({
      places: menuButton(text),
      tools: bare,
    })),
  ];
  return (
    forms.find((form) => widthOfAll([form.places]) + EDGE + widthOfAll(form.tools) <= width) ?? forms[forms.length - 1]
  );
}

function strip(model: GuiModel, id: string, buttons: BarButton[], x: number, y: number): Node {
  const nodes = buttons.map((each) => {
    const colour = each.selected ? COLOURS.accent : COLOURS.text;
    return pressable(
      model,
      { ...each, row: 'bar' },
      { width: widthOfButton(each), height: SIDE, flexShrink: 0 },
      icon(each.icon, colour, (SIDE - ICON_SIZE) / 2, (SIDE - ICON_SIZE) / 2),
      line(each.text, FONTS.button, colour, { ...LEFT, left: SIDE - 1 }),
    );
  });
  return box(
    { ...at({ x, y, width: widthOfAll(buttons), height: BAR_HEIGHT }), background: COLOURS.card, cornerRadius: 10 },
    { id, card: 'solid' },
    flex({ gap: 0, flexWrap: 'nowrap', ...padded(INSET) }, nodes),
  );
}

function groupMenu(model: GuiModel, group: ToolGroup, xFor: (width: number) => number, y: number): Node {
  const width = Math.max(232, ...itemsOf(model, group).map(({ text }) => widthOf(text, FONTS.button) + 64));
  const items = itemsOf(model, group).map(({ name, text, key = '', selected, press }) =>
    pressable(
      model,
      { id: 'tool', value: name, row: name, press: (shifted) => (model.actions.open(undefined), press(shifted)) },
      { height: 34, background: selected ? COLOURS.accent : COLOURS.none },
      line(text, FONTS.button, selected ? COLOURS.onAccent : COLOURS.text, { ...LEFT, ...padded(8, 0) }),
      line(key, FONTS.button, selected ? COLOURS.onAccent : COLOURS.accent, {
        ...RIGHT,
        ...padded(8, 0),
      }),
    ),
  );
  const properties = { ...at({ x: xFor(width), y, width }), background: COLOURS.menu };
  return card(properties, { id: 'tools', card: 'menu' }, scrolling(width, model.height - y - EDGE, items));
}

/** The bar's own cards, and what hangs from it over all the others: a group's menu, or a tooltip. */
export function topBar(model: GuiModel, bar: Rect): { cards: Child; hanging: Child } {
  const { places, tools } = barButtons(model, bar.width);
  const toolsX = bar.x + widthOfAll([places]) + EDGE;
  const y = bar.y + bar.height + 4;
  const under = (each: BarButton, width: number): number =>
    clamp(
      each === places ? bar.x : toolsX + widthOfAll(tools.slice(0, tools.indexOf(each))) - 2 * INSET,
      EDGE,
      model.width - EDGE - width,
    );
  const cards = [strip(model, 'places', [places], bar.x, bar.y), strip(model, 'toolbar', tools, toolsX, bar.y)];

  const open = tools.find(({ id, value }) => id === 'group' && value === model.menu);
  if (open) return { cards, hanging: groupMenu(model, open.value as ToolGroup, (width) => under(open, width), y) };
  const noticed = [places, ...tools].find((each) => keyOf(each) === (model.hovered || model.focused));
  if (!noticed || model.menu) return { cards, hanging: [] };
  const width = tagWidth([[noticed.tooltip, FONTS.hint, COLOURS.text]], Math.min(360, model.width - 2 * EDGE));
  const text = paragraph(noticed.tooltip, FONTS.hint, COLOURS.text, padded(9, 7));
  return {
    cards,
    hanging: card(
      { ...at({ x: under(noticed, width), y, width }), background: COLOURS.menu },
      { id: 'tooltip', card: 'passive' },
      text,
    ),
  };
}

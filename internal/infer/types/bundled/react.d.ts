// How props, state and contexts reach a component. Other names come from the installed declarations.
export type FC<Props = {}> = (props: Props) => unknown;
export type { FC as FunctionComponent, FC as VFC };
export type PropsWithChildren<Props = {}> = Props & { children?: unknown };

export type ComponentProps<C> = C extends (props: infer Props) => unknown ? Props : C extends new (...args: never) => { props: infer Props } ? Props : OfTag;
// What an element of the page takes is left open.
interface OfTag { [name: string]: unknown }

export class Component<Props = {}, State = {}> {
  props: Props;
  state: State;
}
export class PureComponent<Props = {}, State = {}> extends Component<Props, State> {}

export function forwardRef<_Handle, Props = {}>(render: (props: Props, ref: unknown) => unknown): Wrapped<Props>;
export function memo<Props>(component: (props: Props) => unknown, same?: (before: Props, after: Props) => boolean): Wrapped<Props>;
type Wrapped<Props> = FC<Props>;

export interface Context<Value> {
  Provider: FC<{ value: Value }>;
  Consumer: FC<{ children: (value: Value) => unknown }>;
}
export function createContext<Value>(fallback: Value): Context<Value>;
export function useContext<Value>(context: Context<Value>): Value;

export type SetStateAction<State> = State | ((before: State) => State);
export type Dispatch<Action> = (action: Action) => void;
export function useState<State>(first?: State | (() => State)): [State, Dispatch<SetStateAction<State>>];

export function useReducer<State, Action>(step: (state: State, action: Action) => State, ...first: unknown[]): [State, Dispatch<Action>];

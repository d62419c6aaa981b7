// The JSON of ScenarioView.cs, which explains the members. Stations, wagons and trains are referred to by index, from 0.

export interface Scenario {
  name: string;
  description: string;
  fuel: number;
  stations: Station[];
  routes: Route[];
  positions: Position[];
  solution?: Solution;
  isSearching: boolean;
}

export interface Station {
  name: string;
  label: string;
  x: number;
  y: number;
  destination: number;
  value: number;
}

export interface Route {
  connections: Connection[];
}

export interface Connection {
  from: number;
  to: number;
}

export interface Solution {
  score: number;
  bound: number;
  moves: Move[];
}

export interface Move {
  train: number;
  from: number;
  to: number;
  wagon?: number;
  points?: number;
  takenOverFrom?: number;
}

export interface Position {
  score: number;
  trains: { station: number; fuel: number }[];
  wagons: { station: number; isDelivered: boolean }[];
}

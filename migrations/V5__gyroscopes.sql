-- What was read of the gyroscope beside the recording's main signal; null if none was looked for.
alter table recording add column gyroscope text;

-- A recording has up to two series of chunks: its gyroscope's, and those of any other kind.
alter table signal_chunk add column gyroscope boolean not null default false;
alter table signal_chunk drop constraint signal_chunk_pkey, add primary key (recording_id, gyroscope, level, start_us);

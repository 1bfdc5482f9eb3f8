-- The folders and buckets that this installation has used. While none is current, new bytes go into PostgreSQL.
create table store (
  id integer primary key,
  -- As BOUTLINE_STORE names it.
  location text not null,
  -- Names this installation's own folder there, since several installations may share a location.
  mark text not null,
  is_current boolean not null
);
create unique index store_current on store (is_current) where is_current;

-- A part's bytes are either in its data, or in one object of a store. Parts of release 0.1.0 have no size or checksum.
alter table blob_part
  alter data drop not null,
  add size integer,
  add crc32c integer,
  add store_id integer,
  add object uuid,
  add constraint lies_in_one_place check (
    case when data is null then num_nulls(size, crc32c, store_id, object) = 0 else num_nulls(store_id, object) = 2 end
  ) not valid;
create index blob_part_object on blob_part (store_id, object) where object is not null;

-- Objects that no part names, and that must leave their store.
create table loose_object (
  object uuid primary key,
  store_id integer not null,
  -- The transaction that is about to write the object. It deletes this row, so the row stays only if it fails.
  writer xid8,
  due_at timestamptz not null default now()
);
create index loose_object_due on loose_object (store_id, due_at, object);

create function loosen_object() returns trigger language plpgsql as $$
begin
  insert into loose_object (object, store_id) values (old.object, old.store_id);
  return null;
end $$;
create trigger erased after delete on blob_part for each row
  when (old.object is not null) execute function loosen_object();
create trigger moved after update of object on blob_part for each row
  when (old.object is not null and old.object is distinct from new.object) execute function loosen_object();

-- Words that have yet to be taken out of a blob, which needs the store. Whoever does it replaces the blob.
create table blob_redaction (
  blob_id bigint not null references blob on delete cascade,
  words text not null,
  due_at timestamptz not null default now()
);
create index blob_redaction_blob on blob_redaction (blob_id);

-- An image's blob holds its thumbnail, its reduced copy if it has one, and its original, in that order.
-- Release 0.1.0 kept them in the row. Those rows are converted a few at a time, while the server runs.
alter table image
  alter original drop not null,
  alter thumbnail drop not null,
  add blob_id bigint,
  add thumbnail_bytes integer,
  add reduced_bytes integer,
  add original_bytes integer,
  add constraint lies_in_one_place check (
    case when blob_id is null then num_nulls(original, thumbnail) = 0
    else num_nulls(thumbnail_bytes, reduced_bytes, original_bytes) = 0 and num_nulls(original, reduced, thumbnail) = 3 end
  ) not valid;
create index image_without_blob on image (id) where blob_id is null;
create trigger owns_blob after delete on image for each row execute function delete_owned_blob();

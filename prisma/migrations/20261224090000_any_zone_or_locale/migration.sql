-- Codes sort the same on every server, because their order is the order of a problem's hospitals.
ALTER TABLE hospital ALTER COLUMN code TYPE text COLLATE "C";
ALTER TABLE daily_count ALTER COLUMN hospital TYPE text COLLATE "C";
ALTER TABLE dataset ALTER COLUMN name TYPE text COLLATE "C";

-- Release 0.1.0 sent times as UTC with no offset, so a server in another zone took them for its own local time.
-- The audit log's times were sent whole and are true. Set beside the rows that were written with them, they show which
-- zone that was, even in a backup that has been restored elsewhere. The log itself is not touched.

-- Row security binds the owner too. It is forced again at the end.
CREATE TEMPORARY TABLE fenced AS
SELECT oid::regclass AS name FROM pg_class WHERE relforcerowsecurity AND relnamespace = 'public'::regnamespace;
DO $$
DECLARE
  name regclass;
BEGIN
  FOR name IN SELECT * FROM fenced LOOP
    EXECUTE format('ALTER TABLE %s NO FORCE ROW LEVEL SECURITY', name);
  END LOOP;
END $$;

-- A witness is a stored time whose error is known. Zones differ by whole quarters of an hour, and by under 15 hours.
CREATE TEMPORARY TABLE witness AS
WITH pair (stored, seconds) AS (
  SELECT h.created_at, extract(epoch FROM h.created_at - e.at)
  FROM health_system h JOIN audit_event e ON e.health_system_id = h.id AND e.number = 1
  UNION ALL
  SELECT v.created_at, extract(epoch FROM v.created_at - e.at)
  FROM data_version v JOIN audit_event e ON e.health_system_id = v.health_system_id AND e.kind = 'data.changed'
    AND e.object_id = v.patient_group_id::text AND e.after->>'version' = v.number::text
)
SELECT stored, round(seconds / 900) * interval '900 seconds' AS error FROM pair
WHERE abs(seconds) < 15 * 3600 AND abs(seconds - round(seconds / 900) * 900) < 180;
CREATE INDEX ON witness (stored);

CREATE FUNCTION pg_temp.error_in(zone text, stored timestamptz) RETURNS interval LANGUAGE sql STABLE
  AS $$ SELECT (stored AT TIME ZONE 'UTC') - (stored AT TIME ZONE zone) $$;

-- The zone's rules place each change of clocks exactly. Where the nearest witness disagrees with them, as when the
-- installation has moved between zones, the witness is believed.
CREATE FUNCTION pg_temp.true_time(zone text, shifted timestamptz) RETURNS timestamptz LANGUAGE sql STABLE STRICT AS $$
  SELECT shifted - CASE WHEN error = pg_temp.error_in(zone, stored) THEN pg_temp.error_in(zone, shifted) ELSE error END
  FROM (
    (SELECT * FROM witness WHERE stored <= shifted ORDER BY stored DESC LIMIT 1)
    UNION ALL
    (SELECT * FROM witness WHERE stored > shifted ORDER BY stored LIMIT 1)
  ) neighbour
  ORDER BY abs(extract(epoch FROM stored - shifted)) LIMIT 1
$$;

DO $$
DECLARE
  zone text;
  shifted record;
BEGIN
  IF NOT EXISTS (SELECT FROM witness WHERE error <> '0') THEN
    RETURN;
  END IF;

  -- The zone that explains the most days. Of those that do equally well, this server's own.
  WITH daily AS (SELECT DISTINCT ON ((stored AT TIME ZONE 'UTC')::date) * FROM witness)
  SELECT name INTO zone FROM pg_timezone_names, daily WHERE name !~ '^(posix|right)/' GROUP BY name
  ORDER BY count(*) FILTER (WHERE error = pg_temp.error_in(name, stored)) DESC,
    name = current_setting('TimeZone') DESC, name COLLATE "C"
  LIMIT 1;

  -- All but upload.created_at and import_draft.expires_at, which the server worked out itself.
  FOR shifted IN SELECT * FROM (VALUES
    ('api_key', '{created_at, revoked_at, last_used_at}'::text[]),
    ('audit_checkpoint', '{signed_at}'),
    ('checkpoint_subscription', '{due_at}'),
    ('data_version', '{created_at}'),
    ('health_system', '{created_at}'),
    ('import_mapping', '{used_at}'),
    ('invitation', '{expires_at}'),
    ('job', '{created_at, started_at, ended_at}'),
    ('outgoing_mail', '{due_at, expires_at}'),
    ('password_reset', '{expires_at}'),
    ('patient_group', '{created_at}'),
    ('person', '{created_at}'),
    ('plan_comment', '{at}'),
    ('proposal', '{submitted_at}'),
    ('proposal_step', '{at}'),
    ('recorded_action', '{recorded_at}'),
    ('run', '{created_at}'),
    ('scenario', '{created_at}'),
    ('sign_in', '{created_at, last_seen_at, ended_at, confirmed_at}'),
    ('throttle', '{ends_at}'),
    ('worker_heartbeat', '{seen_at}')
  ) AS listed (name, columns) LOOP
    EXECUTE format('UPDATE %I SET %s', shifted.name, (
      SELECT string_agg(format('%1$I = pg_temp.true_time(%2$L, %1$I)', name, zone), ', ')
      FROM unnest(shifted.columns) name
    ));
  END LOOP;

  -- Signatures and comments must match the log to the millisecond, even in the hour that a change of clocks skips.
  -- A time that is out by anything but a zone's offset was altered, and is left for the re-check to find.
  CREATE TEMPORARY TABLE logged AS
  SELECT health_system_id, object_id, actor_name, (after->>'at')::timestamptz AS at FROM audit_event
  WHERE kind ~ '^plan\.(submitted|signed|approved|rejected|withdrawn|adopted|superseded|commented)$';
  CREATE INDEX ON logged (object_id);
  FOR shifted IN SELECT unnest('{proposal_step, plan_comment}'::text[]) AS name LOOP
    EXECUTE format($update$
      UPDATE %I shown SET at = coalesce((
        SELECT logged.at FROM logged, abs(extract(epoch FROM shown.at - logged.at)) AS seconds
        WHERE (logged.health_system_id, object_id, actor_name) = (shown.health_system_id, run_id::text, person_name)
          AND seconds %% 900 = 0 AND seconds < 15 * 3600
        ORDER BY seconds LIMIT 1
      ), shown.at)$update$, shifted.name);
  END LOOP;
  DROP TABLE logged;
END $$;

DO $$
DECLARE
  name regclass;
BEGIN
  FOR name IN SELECT * FROM fenced LOOP
    EXECUTE format('ALTER TABLE %s FORCE ROW LEVEL SECURITY', name);
  END LOOP;
END $$;
DROP FUNCTION pg_temp.true_time, pg_temp.error_in;
DROP TABLE fenced, witness;

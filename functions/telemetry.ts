import { Logger } from '@aws-lambda-powertools/logger';
import { Metrics, MetricUnit } from '@aws-lambda-powertools/metrics';
import type { AnswerRecord } from '../schema/context.ts';
import { METRICS } from './metric-names.ts';

type Fields = Record<string, unknown>;
type Reading = [name: string, unit: (typeof MetricUnit)[keyof typeof MetricUnit], value: number];

/** JSON logs and CloudWatch metrics, both on standard output. Callers' labels and keys are never passed in. */
export class Telemetry {
  private readonly logger: Logger;
  private readonly metrics: Metrics | undefined;
  private readonly fields: Fields;

  constructor(logger: Logger, metrics?: Metrics, fields: Fields = {}) {
    this.logger = logger;
    this.metrics = metrics;
    this.fields = fields;
  }

  static forLambda(): Telemetry {
    const serviceName = process.env.POWERTOOLS_SERVICE_NAME ?? 'assortment';
    return new Telemetry(
      new Logger({ serviceName }),
      new Metrics({ serviceName, namespace: METRICS.namespace }),
    );
  }

  /** Warnings and errors only, unless POWERTOOLS_LOG_LEVEL asks for more, and no metrics. */
  static forTerminal(): Telemetry {
    const level = process.env.POWERTOOLS_LOG_LEVEL ? {} : { logLevel: 'WARN' as const };
    return new Telemetry(new Logger({ serviceName: 'assortment', ...level }));
  }

  /** A copy that adds these fields, such as a request's id, to each line. */
  with(fields: Fields): Telemetry {
    return new Telemetry(this.logger, this.metrics, { ...this.fields, ...fields });
  }

  info(message: string, fields: Fields = {}): void {
    this.logger.info(message, { ...this.fields, ...fields });
  }

  warn(message: string): void {
    this.logger.warn(message, this.fields);
  }

  /** Something failed that is ours or the operator's to mend. The alarm on errors counts these. */
  fault(message: string, error: unknown): void {
    this.logger.error(message, { ...this.fields, error });
    this.publish([METRICS.faults, MetricUnit.Count, 1]);
  }

  corrupt(error: unknown): void {
    this.fault('A stored item is corrupt', error);
  }

  answered(
    name: string,
    { instanceHash, status, gap, solveMs, pieceCount, cached, ...rest }: AnswerRecord,
  ): void {
    const method = 'method' in rest ? rest.method : undefined;
    const title = name[0].toUpperCase() + name.slice(1);
    this.info(title, { instanceHash, method, status, gap, solveMs, pieces: pieceCount, cached });
    const search: Reading[] = [
      [METRICS.solveTime, MetricUnit.Milliseconds, solveMs],
      [METRICS.gap, MetricUnit.Percent, 100 * gap],
    ];
    this.publish([METRICS.cacheHit, MetricUnit.Count, Number(cached)], ...(cached ? [] : search));
  }

  private publish(...readings: Reading[]): void {
    for (const reading of readings) this.metrics?.addMetric(...reading);
    this.metrics?.publishStoredMetrics();
  }
}

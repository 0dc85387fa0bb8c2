import { mountForm } from '../forms/mount-form';

(window._toolkit_chunks_ ??= {}).forms = mountForm;
